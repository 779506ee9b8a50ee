using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.FileInputs;
using LifeTableApi.Files.Reading;
using LifeTableApi.Hosting;
using LifeTableApi.Http;
using LifeTableApi.Problems;
using LifeTableApi.Results;
using LifeTableApi.Uploads;

namespace LifeTableApi.Batches;

/// <summary>The routes that take an upload.</summary>
internal sealed class BatchEndpoints(BatchRoutes routes)
{
    public static void Map(RouteGroupBuilder api, IReadOnlyList<Operation> operations)
    {
        var routes = new BatchRoutes(operations);
        var endpoints = new BatchEndpoints(routes);

        api.MapPost("batch/{route}", endpoints.RunAsync)
            .WithName("batch")
            .WithTags(Tags.ManyTables)
            .WithSummary("Many tables, from a file or from NDJSON")
            .WithDescription(BatchDocumentation.Description)
            .WithMetadata(BatchDocumentation.OfBatch(routes))
            .RequireRateLimiting(RequestLimits.Batches);

        api.MapPost("file-previews", endpoints.PreviewAsync)
            .WithName("preview-file")
            .WithTags(Tags.ManyTables)
            .WithSummary("A file's cells, as the service cuts them")
            .WithDescription("Up to 40 rows and 40 columns, to find the cell that an error names.")
            .Produces<FilePreview>()
            .WithMetadata(BatchDocumentation.OfPreview())
            .RequireRateLimiting(RequestLimits.Batches);
    }

    private async Task RunAsync(string route, HttpContext http, LimitSettings limits, ILogger<BatchRun> logger)
    {
        var operation = routes.Named(route);
        var query = new BatchQuery(http.Request, operation.RequestType, routes.Pairs);
        operation.RequireSuitable(query.Output);

        using var upload = new Upload(limits.UploadMegabytes, routes.Pairs);
        await upload.ReceiveAsync(http);

        // Opening a file reads the whole of it.
        var cancellation = http.RequestAborted;
        var source = await OwnThread.Run(() => Open(upload, operation, query, cancellation), cancellation);

        var work = Workspace.For(http);
        var writer = new BatchWriter(http, operation, query.Output, work.Language);
        if (query.Item is { } place)
            await writer.SendOneAsync(await RunOneAsync(source, place, operation, work));
        else
            await writer.SendAllAsync(new BatchRun(source, operation, work, logger));
    }

    private BatchSource Open(Upload upload, Operation operation, BatchQuery query, CancellationToken cancellation)
    {
        if (upload.IsOneFile && NdjsonSource.Recognises(upload.OnlyPart()))
            return NdjsonSource.Open(upload.OnlyPart(), query, cancellation);

        var files = new UploadedFiles(upload, query.Reading, cancellation);
        return FileSource.Open(files, operation, query.Fields, routes);
    }

    /// <param name="place">Counted from 1.</param>
    private static async Task<ResultBody> RunOneAsync(
        BatchSource source,
        int place,
        Operation operation,
        Workspace work
    )
    {
        var item = await Task.Run(() => source.Items.ElementAtOrDefault(place - 1));
        if (item is null)
            throw new ProblemException(ProblemCode.NotFound, new BatchMessages.NoSuchItem(place));

        var result = await item.RunAsync(operation, work);
        result.Key = item.Key;
        return result;
    }

    private async Task PreviewAsync(HttpContext http, LimitSettings limits)
    {
        var query = new QueryReader(http.Request);
        var options = ReadingOptions.ForCells(query);
        var firstRow = query.Whole("from", low: 1) ?? 1;
        query.RefuseAllButLanguage();

        using var upload = new Upload(limits.UploadMegabytes, routes.Pairs);
        await upload.ReceiveAsync(http);

        var file = upload.OnlyPart();
        var preview = await Task.Run(() => FilePreview.Of(file.OpenRead, options, firstRow, http.RequestAborted));
        await http.Response.SendJsonAsync(preview);
    }
}
