using LifeTableApi.Admission;
using LifeTableApi.Documentation;
using LifeTableApi.Http;
using LifeTableApi.Output;
using LifeTableApi.Problems;
using LifeTableApi.Requests;
using Microsoft.AspNetCore.Http.Metadata;

namespace LifeTableApi.Calculations;

/// <summary>Gives each calculation its route for one JSON request.</summary>
internal static class OperationEndpoints
{
    // A body is held as text, and then as the request that it describes.
    private const int BytesHeldPerBodyByte = 8;

    private static readonly RouteNotes Notes = new() { Errors = [413, 415, 422, 503] };

    public static void MapOperations(this RouteGroupBuilder api, IEnumerable<Operation> operations)
    {
        foreach (var operation in operations)
        {
            // A bare RequestDelegate needs no compiling at start. Its method puts it in the OpenAPI document.
            RequestDelegate handler = http => AnswerAsync(operation, http);
            var accepts = new AcceptsMetadata([MediaTypes.Json], operation.RequestType);
            var produces = new ProducesResponseTypeMetadata(
                StatusCodes.Status200OK,
                operation.ResultType,
                [MediaTypes.Json]
            );

            api.MapPost(operation.Route, handler)
                .WithMetadata(handler.Method, accepts, produces)
                .WithName(operation.Name)
                .WithTags(operation.Tag)
                .WithSummary(operation.Summary)
                .WithDescription(operation.Description)
                .WithMetadata(Notes.InAnyFormat(operation.Presentation));
        }
    }

    private static async Task AnswerAsync(Operation operation, HttpContext http)
    {
        var output = OutputOptions.From(http.Request);
        operation.RequireSuitable(output);

        var capacity = http.RequestServices.GetRequiredService<Capacity>();
        using var forBody = await capacity.ReserveForUploadAsync(BodyCost(http.Request), http.RequestAborted);

        var (request, faults) = await RequestReader.ReadAsync<RequestBody>(http.Request, operation.RequestType);
        if (request.Key is not null)
            faults = [.. faults, new Fault(RowKey.Field, new CalculationMessages.KeyOutsideBatch())];

        var cost = operation.CostOf(request);
        await capacity.RunAsync(cost, CalculateAndSendAsync, http.RequestAborted);

        async Task CalculateAndSendAsync()
        {
            var result = await operation.RunAsync(request, faults, Workspace.For(http));
            var writer = new ResultWriter(http, output) { Streams = cost > Capacity.MediumCost };
            await writer.SendAsync(result, operation.Presentation, operation.Name);
        }
    }

    /// <summary>A body over the limit is refused unread.</summary>
    public static long BodyCost(HttpRequest request) =>
        request.ContentLength is { } length and <= RequestReader.MostBytes ? length * BytesHeldPerBodyByte : 0;
}
