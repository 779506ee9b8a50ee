using LifeTableApi.Admission;
using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Hosting;
using LifeTableApi.Http;
using LifeTableApi.Output;

namespace LifeTableApi.Publications;

/// <summary>The route that runs several calculations, and prints them as one workbook.</summary>
internal sealed class PublicationEndpoint(PublicationRules rules)
{
    // Allowances, beyond what each calculation costs: one table with its notes and its share of the packed book,
    // and the writing of the book, which is thus never done on a request's own thread.
    private const long BytesHeldPerPart = 64 << 10;
    private const long BytesOfWriting = Capacity.Megabyte;

    public static void Map(RouteGroupBuilder api, IReadOnlyList<Operation> operations)
    {
        var notes = new RouteNotes
        {
            Errors = [413, 415, 422, 503],
            Parameters = [OutputParameters.Language],
            Result = "A workbook that is set for print. Content-Disposition gives its name.",
        };

        api.MapPost("publications", new PublicationEndpoint(new PublicationRules(operations)).AnswerAsync)
            .WithName("publications")
            .WithTags(Tags.ManyTables)
            .WithSummary("Tables and their forecast, as one workbook to print")
            .WithDescription(
                "Runs each part as its own route would. If any fails there is no workbook, and the error names it."
            )
            .WithMetadata(notes)
            .Accepts<PublicationRequest>(MediaTypes.Json)
            .Produces<Stream>(StatusCodes.Status200OK, MediaTypes.Xlsx)
            .RequireRateLimiting(RequestLimits.Batches);
    }

    /// <summary>A client may ask for what it gets anyway, as it would of any other route.</summary>
    private static void CheckQuery(HttpRequest request)
    {
        var query = new QueryReader(request);
        var workbook = Words.Of(OutputFormat.Xlsx);
        query.Value("format", word => word == workbook ? word : null, workbook);
        query.Word<WorkbookLayout>(OutputOptions.LayoutOption);
        query.RefuseAllButLanguage();
    }

    private async Task AnswerAsync(HttpContext http, Capacity capacity)
    {
        CheckQuery(http.Request);
        var cancellation = http.RequestAborted;
        using var forBody = await capacity.ReserveForUploadAsync(
            OperationEndpoints.BodyCost(http.Request),
            cancellation
        );

        var (request, faults) = await RequestReader.ReadAsync<PublicationRequest>(
            http.Request,
            typeof(PublicationRequest)
        );
        var parts = rules.PartsOf(request, faults);

        // Every part's tables are held until the book is written.
        var cost = BytesOfWriting + parts.Sum(part => part.Cost + BytesHeldPerPart);
        await capacity.RunAsync(cost, CalculateAndSendAsync, cancellation);

        async Task CalculateAndSendAsync()
        {
            var usual = Workspace.For(http);
            var work = new Workspace(
                usual.Catalog,
                usual.Metrics,
                PublicationWriter.AudienceOf(http.Request),
                cancellation
            );
            var book = new PublicationWriter(http, request.Imprint);
            foreach (var part in parts)
            {
                cancellation.ThrowIfCancellationRequested();
                book.Add(await part.RunAsync(work), part.Label);
            }
            await book.SendAsync();
        }
    }
}
