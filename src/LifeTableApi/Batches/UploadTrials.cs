using LifeTableApi.Calculations;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Fixes;
using LifeTableApi.Http;
using LifeTableApi.Uploads;

namespace LifeTableApi.Batches;

/// <summary>Runs a batch again with other options, only to see whether it gives tables.</summary>
internal sealed class UploadTrials(string route, HttpRequest request, BatchOpener opener, Workspace work) : ITrials
{
    // How many tables one trial builds, besides the one in question.
    private const int MostTables = 100;
    private const int MostHeavyTables = 3;

    private readonly KeyValuePair<string, string>[] options = [.. QueryVariant.OptionsOf(request)];

    public long Bytes => opener.Bytes;

    public bool Has(string option) =>
        options.Any(given => given.Key.Equals(option, StringComparison.OrdinalIgnoreCase));

    public TrialOutcome Run(Attempt attempt, TableIdentity? table, CancellationToken cancellation)
    {
        try
        {
            var plan = opener.Open(attempt.Route ?? route, RequestOf(attempt), cancellation);
            return Run(plan, table, cancellation);
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return new TrialOutcome { Refusal = Refusal.Of(failure) };
        }
    }

    public FileOutline? Outline(Attempt attempt, string? part, CancellationToken cancellation)
    {
        if (opener.Upload.Find(part) is not { } file)
            return null;

        var variant = RequestOf(attempt);
        var reading = new UploadOptions(variant, new QueryReader(variant), opener.Routes.Pairs);
        var measure = Enum.GetValues<Measure>().FirstOrDefault(one => ReadOptions.NameOf(one) == part, Measure.Other);
        return new Outliner(file.OpenRead, reading.For(measure), cancellation).OfFile();
    }

    public IEnumerable<string> OtherRoutes(CancellationToken cancellation)
    {
        if (route == BatchRoutes.AnyTables || opener.Routes.Named(route).FileInput is not { Measures.Count: > 0 })
            return [];

        var suited = opener.RoutesFor(RequestOf(new Attempt([])), cancellation).Select(operation => operation.Name);
        return suited.Contains(route) ? [] : suited;
    }

    private HttpRequest RequestOf(Attempt attempt)
    {
        var added = attempt.Added.Select(option => KeyValuePair.Create(option.Option, option.Value));
        return QueryVariant.Of(options.Concat(added));
    }

    /// <summary>Goes through all the tables, since a fault of the whole file may show only at its end.</summary>
    private TrialOutcome Run(BatchPlan plan, TableIdentity? table, CancellationToken cancellation)
    {
        var most = plan.Operation.IsHeavy ? MostHeavyTables : MostTables;
        var rehearsal = new Rehearsal(plan.Operation, work, cancellation);
        List<TableIdentity> failing = [];
        TrialOutcome? outcome = null;

        foreach (var (place, item) in plan.Source.Items.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            var identity = item.Identity();
            var isInQuestion = outcome is null && (table?.MayBecome(identity) ?? true);
            if (!isInQuestion && place >= most)
                continue;

            var built = rehearsal.Outcome(item);
            if (!built.GaveTable)
                failing.Add(identity);
            if (isInQuestion || (table is null && built.GaveTable))
                outcome = built;
            if (table is not null && outcome is { GaveTable: false })
                break;
        }
        return (outcome ?? new TrialOutcome()) with { StillFailing = failing };
    }
}
