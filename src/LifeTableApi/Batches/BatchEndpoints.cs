using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Files.Reading;
using LifeTableApi.Hosting;
using LifeTableApi.Http;
using LifeTableApi.Output;
using LifeTableApi.Problems;
using LifeTableApi.Uploads;

namespace LifeTableApi.Batches;

internal static class BatchEndpoints
{
    public const string Name = "batch",
        PreviewName = "preview-file";

    private static readonly PartPair[] Pairs =
    [
        new("from-counts", Measure.Deaths, Measure.Population),
        new("from-censuses", Measure.First, Measure.Second),
    ];

    public static RouteGroupBuilder MapBatches(this RouteGroupBuilder api)
    {
        api.MapPost("batch/{route}", RunAsync)
            .WithName(Name)
            .WithTags("Many tables")
            .WithSummary("Many tables, from a file or from NDJSON")
            .WithDescription(
                "The body is a CSV, TSV, xlsx, xls or Human Mortality Database file, recognised by its content; or NDJSON, one request a line with an optional key object. "
                    + "Counts may come as two parts named deaths and population. Any field of the route's request can go in the query, such as sex=male, per=1000 or closure.law=kannisto. "
                    + "The answer is NDJSON in input order: each line is that route's result with its key, or {key, sex, error}."
            )
            .WithMetadata(new RouteNotes([404, 413, 415, 503], HasFormats: true))
            .RequireRateLimiting(RequestLimits.Batches);
        api.MapPost("file-previews", PreviewAsync)
            .WithName(PreviewName)
            .WithTags("Many tables")
            .WithSummary("A file's cells, as the service cuts them")
            .WithDescription("Up to 40 rows and 40 columns, to find the cell that an error names.")
            .Produces<FilePreview>()
            .WithMetadata(new RouteNotes([413, 503]))
            .RequireRateLimiting(RequestLimits.Batches);
        return api;
    }

    private static async Task RunAsync(string route, HttpContext http, LimitSettings limits, ILogger<BatchRun> logger)
    {
        var operation = Operations.All.FirstOrDefault(operation => operation.Name == route)
            ?? throw new ProblemException(
                ProblemCode.NotFound,
                $"There is no batch route '{Excerpt.Of(route)}'. Use one of: {Operations.All.Select(known => known.Name)}.",
                $"No existe la ruta de lote '{Excerpt.Of(route)}'. Use una de: {Operations.All.Select(known => known.Name)}."
            );
        var query = new BatchQuery(http.Request, operation);
        operation.RequireSuitable(query.Output);

        using var upload = new Upload(limits.UploadMegabytes, Pairs);
        await upload.ReceiveAsync(http);
        var source = await Task.Factory.StartNew(
            () =>
                upload.IsOneFile && upload.OnlyPart() is var only && NdjsonSource.Recognises(only)
                    ? NdjsonSource.Open(only, operation, query, http.RequestAborted)
                    : FileSource.Open(upload, operation, query, http.RequestAborted),
            http.RequestAborted,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        if (query.Item is { } place)
            await SendOneAsync(source, place, operation, query.Output, http);
        else
            await new BatchRun(operation, query.Output, Workspace.For(http), logger).SendAsync(source, http);
    }

    /// <summary>Answers as the route for one table would.</summary>
    private static async Task SendOneAsync(
        BatchSource source,
        int place,
        Operation operation,
        OutputOptions output,
        HttpContext http
    )
    {
        var item = await Task.Run(() => source.Items.ElementAtOrDefault(place - 1))
            ?? throw new ProblemException(
                ProblemCode.NotFound,
                $"item is {place}, but the batch has fewer tables.",
                $"item es {place}, pero el lote tiene menos tablas."
            );
        var result = await item.RunAsync(operation, Workspace.For(http));
        result.Key = item.Key;
        await new ResultWriter(http, output).SendAsync(
            result,
            operation.Presentation.KeyedBy((item.Key?.Pairs ?? []).Select(pair => pair.Key)),
            operation.Name
        );
    }

    private static async Task PreviewAsync(HttpContext http, LimitSettings limits)
    {
        var query = new QueryReader(http.Request);
        var (options, from) = (BatchQuery.TextOptions(query), query.Whole("from", 1, int.MaxValue) ?? 1);
        query.RefuseAllButLanguage();

        using var upload = new Upload(limits.UploadMegabytes, Pairs);
        await upload.ReceiveAsync(http);
        var file = upload.OnlyPart();
        await http.Response.SendJsonAsync(
            await Task.Run(() => FilePreview.Of(file.OpenRead, options, from, http.RequestAborted))
        );
    }
}
