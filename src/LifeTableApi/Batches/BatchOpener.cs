using LifeTableApi.Calculations;
using LifeTableApi.FileInputs;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Fixes;
using LifeTableApi.Problems;
using LifeTableApi.Uploads;

namespace LifeTableApi.Batches;

/// <summary>Opens one upload, under any route and options. Opening a file reads the whole of it, and blocks.</summary>
internal sealed class BatchOpener(BatchRoutes routes, Upload upload, Workspace work)
{
    // A column is passed over only if this many tables in a row can't be built from it.
    private const int TablesSampled = 5;

    private bool? isNdjson;

    public BatchRoutes Routes => routes;

    public Upload Upload => upload;

    public bool IsNdjson => isNdjson ??= upload.IsOneFile && NdjsonSource.Recognises(upload.OnlyPart());

    public long Bytes
    {
        get
        {
            var names = routes.Pairs.SelectMany(pair => new[] { pair.First, pair.Second }).Select(ReadOptions.NameOf);
            return names.Select(upload.Find).Distinct().Sum(part => part?.Length ?? 0);
        }
    }

    public BatchPlan Open(string route, HttpRequest request, CancellationToken cancellation) =>
        route == BatchRoutes.AnyTables
            ? OpenBest(request, cancellation)
            : Open(routes.Named(route), request, cancellation);

    public List<Operation> RoutesFor(HttpRequest request, CancellationToken cancellation) =>
        new RouteChooser(routes, upload, request, cancellation).Suited();

    private BatchPlan Open(Operation operation, HttpRequest request, CancellationToken cancellation)
    {
        // No change to the options would help, so their faults come second.
        if (!IsNdjson)
            FileSource.RequireInputOf(operation);

        var query = new BatchQuery(request, operation, routes.Pairs);
        operation.RequireSuitable(query.Output);
        if (IsNdjson)
            return new BatchPlan(operation, query, NdjsonSource.Open(upload.OnlyPart(), query, cancellation));

        var files = new UploadedFiles(upload, query.Reading, cancellation);
        return new BatchPlan(operation, query, FileSource.Open(files, operation, query.Fields));
    }

    /// <summary>The first suitable route that gives a table; or else the best one, with its refusals.</summary>
    private BatchPlan OpenBest(HttpRequest request, CancellationToken cancellation)
    {
        if (IsNdjson)
            throw new ProblemException(ProblemCode.UnsupportedMediaType, new BatchMessages.NdjsonNeedsRoute());

        var chooser = new RouteChooser(routes, upload, request, cancellation);
        var suited = chooser.Suited();
        if (suited.Count == 0)
            throw chooser.Refusal();

        var working = suited.Count > 1 ? suited.Select(PlanIfItWorks).FirstOrDefault(plan => plan is not null) : null;
        return working ?? Open(suited[0], request, cancellation);

        BatchPlan? PlanIfItWorks(Operation operation)
        {
            try
            {
                var plan = Open(operation, request, cancellation);
                var rehearsal = new Rehearsal(operation, work, cancellation);
                var outcomes = plan.Source.Items.Take(TablesSampled).Select(rehearsal.Outcome);
                return outcomes.Any(outcome => outcome.GaveTable) ? plan : null;
            }
            catch (Exception failure) when (Refusal.Of(failure) is not null)
            {
                return null;
            }
        }
    }
}
