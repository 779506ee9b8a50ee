using LifeTableApi.Domain.Messages;
using LifeTableApi.Problems;

namespace LifeTableApi.Fixes;

/// <summary>
/// The fixes for one request's refusals. Each kind of refusal is searched once, however many tables have it.
/// </summary>
internal sealed class FixFinder(ITrials trials, CancellationToken cancellation)
{
    private readonly Dictionary<string, Task<List<TriedFix>>> searches = [];
    private readonly Lock searching = new();

    private TrialBudget? budget;

    /// <summary>Null for a failure that is no refusal of the file.</summary>
    /// <param name="table">The one that failed; null for the file as a whole.</param>
    public async Task<IReadOnlyList<Fix>?> FixesForAsync(Exception failure, TableIdentity? table, Audience audience)
    {
        if (Refusal.Of(failure) is not { } refusal)
            return null;

        var found = await SearchOf(refusal, table);
        var working = found.Where(fix => table is null || !fix.StillFailing.Any(table.MayBecome));
        return [.. working.Select(fix => Worded(fix, audience))];
    }

    private static Fix Worded(TriedFix fix, Audience audience) =>
        new(fix.Attempt.Route is null ? fix.Attempt.Query : null, fix.Label.For(audience));

    private Task<List<TriedFix>> SearchOf(Refusal refusal, TableIdentity? table)
    {
        var kind = $"{table is null} {refusal.Kind}";
        lock (searches)
        {
            if (searches.TryGetValue(kind, out var known))
                return known;
            if (searches.Count == TrialBudget.MostReadings)
                return Task.FromResult<List<TriedFix>>([]);

            // It blocks while it reads, so it has a thread of its own.
            searches[kind] = Task.Factory.StartNew(
                () => Search(refusal, table),
                cancellation,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
            return searches[kind];
        }
    }

    private List<TriedFix> Search(Refusal refusal, TableIdentity? table)
    {
        lock (searching)
        {
            budget ??= new TrialBudget(trials.Bytes);
            return new FixSearch(trials, budget, table, cancellation).Find(refusal);
        }
    }
}
