using LifeTableApi.Admission;
using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Fixes;
using LifeTableApi.Hosting;
using LifeTableApi.Http;
using LifeTableApi.Output;
using LifeTableApi.Problems;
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

        api.MapPost("file-previews", new PreviewEndpoint(routes).RunAsync)
            .WithName("preview-file")
            .WithTags(Tags.ManyTables)
            .WithSummary("A file's cells, and how it is understood")
            .WithDescription(BatchDocumentation.PreviewDescription)
            .Produces<FilePreview>()
            .WithMetadata(BatchDocumentation.OfPreview())
            .RequireRateLimiting(RequestLimits.Batches);
    }

    public async Task RunAsync(
        string route,
        HttpContext http,
        LimitSettings limits,
        Capacity capacity,
        ILogger<BatchRun> logger
    )
    {
        // A route that takes no file must see the body first: a file is then the fault to report.
        if (route != BatchRoutes.AnyTables && routes.Named(route) is { FileInput: not null } operation)
            RequireSoundQuery(operation, http.Request);

        using var upload = new Upload(limits.UploadMegabytes, routes.Pairs, SpoolShare.Of(http));
        var local = http.Features.Get<ILocalCaller>();
        await (local?.SupplyAsync(upload) ?? upload.ReceiveAsync(http));

        var cancellation = http.RequestAborted;
        var work = Workspace.For(http);
        var opener = new BatchOpener(routes, upload, work);
        var output = OutputOptions.From(http.Request, new QueryReader(http.Request));
        var reading = UploadCost.Of(opener, routes.IsHeavy(route), output);
        using var reserved = await capacity.ReserveForUploadAsync(reading, cancellation);

        var trials = new UploadTrials(route, http.Request, opener, work);
        var fixes = opener.IsNdjson ? null : new FixFinder(trials, cancellation);

        BatchItem? onlyItem = null;
        try
        {
            var plan = await OwnThread.Run(() => opener.Open(route, http.Request, cancellation), cancellation);
            local?.Opened(plan, Reopen);

            BatchPlan Reopen() => opener.Open(plan.Operation.Name, http.Request, cancellation);

            var writer = new BatchWriter(http, plan.Operation, plan.Query, work.Audience)
            {
                Presentation = plan.Presentation,
            };
            if (plan.Query.Item is { } place)
            {
                onlyItem = await ItemAtAsync(place, plan.Source, cancellation);
                var cost = onlyItem.CostIn(plan.Operation, work);
                await capacity.RunAsync(cost, SendItemAsync, cancellation);

                async Task SendItemAsync()
                {
                    var result = await onlyItem.AnswerAsync(plan.Operation, work, plan.Echoes);
                    local?.Answered(BatchAnswer.Of(result));
                    await writer.SendOneAsync(result, streams: cost > Capacity.MediumCost);
                }
            }
            else
            {
                var run = new BatchRun(plan.Source, plan.Operation, work, capacity, logger, fixes)
                {
                    Echoes = plan.Echoes,
                    Local = local,
                };
                await writer.SendAllAsync(run);
            }
        }
        catch (Exception failure) when (fixes is not null && !http.Response.HasStarted)
        {
            if (await fixes.FixesForAsync(failure, onlyItem?.Identity(), Audiences.Of(http.Request)) is { } found)
                throw new FixableException(failure, found);
            throw;
        }
    }

    /// <summary>So that a mistyped option is refused before a long upload.</summary>
    private void RequireSoundQuery(Operation operation, HttpRequest request)
    {
        var query = new BatchQuery(request, operation, routes.Pairs);
        operation.RequireSuitable(query.Output);
    }

    /// <param name="place">Counted from 1.</param>
    private static async Task<BatchItem> ItemAtAsync(int place, BatchSource source, CancellationToken cancellation)
    {
        var item = await OwnThread.Run(() => source.Items.ElementAtOrDefault(place - 1), cancellation);
        return item ?? throw new ProblemException(ProblemCode.NotFound, new BatchMessages.NoSuchItem(place));
    }
}
