using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading;

namespace LifeTableApi.Fixes;

/// <summary>An attempt that gave a table.</summary>
internal sealed record TriedFix(Attempt Attempt, Text Label, IReadOnlyList<TableIdentity> StillFailing);

/// <summary>
/// Looks for the fewest options that get past one refusal. An option that only uncovers the next refusal is followed
/// by those for that one.
/// </summary>
/// <param name="table">The one that was refused; null for the file as a whole.</param>
internal sealed class FixSearch(
    ITrials trials,
    TrialBudget budget,
    TableIdentity? table,
    CancellationToken cancellation
)
{
    private const int MostFixes = 6;

    // A column, a sex and a unit.
    private const int MostSteps = 3;

    private readonly HashSet<Attempt> tried = new(EqualityComparer<Attempt>.Create(AreSame, _ => 0));

    public List<TriedFix> Find(Refusal refusal)
    {
        // Another route is tried first, so that the many trials of columns can't crowd it out.
        var byRoute = table is null && refusal.Stage == Stage.FindingTables ? OnAnotherRoute(refusal) : [];
        return [.. Beyond([new DeadEnd(new Attempt([]), refusal)]), .. byRoute];
    }

    private static bool AreSame(Attempt? one, Attempt? other) =>
        one!.Route == other!.Route && one.Added.ToHashSet().SetEquals(other.Added);

    private List<TriedFix> OnAnotherRoute(Refusal refusal)
    {
        var routes = budget.Spend(stop => trials.OtherRoutes(stop).ToArray(), cancellation) ?? [];
        foreach (var route in routes)
        {
            List<DeadEnd> deadEnds = [];
            var attempt = new Attempt([], route);
            if (Try(attempt, refusal, deadEnds) is { } fix)
                return [fix];
            if (Beyond(deadEnds) is [var withOptions, ..])
                return [withOptions];
        }
        return [];
    }

    private List<TriedFix> Beyond(List<DeadEnd> deadEnds)
    {
        List<TriedFix> fixes = [];
        for (var step = 0; step < MostSteps && fixes.Count == 0; step++)
        {
            List<DeadEnd> further = [];
            foreach (var deadEnd in deadEnds)
            {
                var found = Attempts(deadEnd).Select(attempt => Try(attempt, deadEnd.Refusal, further));
                fixes.AddRange(found.OfType<TriedFix>().Take(MostFixes - fixes.Count));
            }
            deadEnds = further;
        }
        return fixes;
    }

    private IEnumerable<Attempt> Attempts(DeadEnd deadEnd)
    {
        var (before, refusal) = deadEnd;
        var outline = new Lazy<FileOutline?>(() => Outline(before, refusal.Part));
        var candidates = new FixCandidates(refusal, outline, lacksSex: table is { Sex: null });
        return candidates.All().TakeWhile(_ => !budget.IsSpent).Where(CanBeAdded).Select(before.With).Where(tried.Add);

        bool CanBeAdded(IReadOnlyList<Remedy> options) => !options.Any(option => IsTaken(option.Option));

        bool IsTaken(string name) => trials.Has(name) || before.Added.Any(added => added.Option == name);
    }

    private FileOutline? Outline(Attempt attempt, string? part) =>
        budget.Spend(stop => trials.Outline(attempt, part, stop), cancellation);

    /// <param name="further">Gains the attempt if it gets further than the refusal, but not to a table.</param>
    private TriedFix? Try(Attempt attempt, Refusal refusal, List<DeadEnd> further)
    {
        var outcome = budget.Spend(stop => trials.Run(attempt, table, stop), cancellation);
        if (outcome is { GaveTable: true })
            return new TriedFix(attempt, FixLabels.Of(attempt), outcome.StillFailing);

        if (outcome?.Refusal is { } next && (attempt is { Route: not null, Added: [] } || next.IsBeyond(refusal)))
            further.Add(new DeadEnd(attempt, next));
        return null;
    }

    private sealed record DeadEnd(Attempt Attempt, Refusal Refusal);
}
