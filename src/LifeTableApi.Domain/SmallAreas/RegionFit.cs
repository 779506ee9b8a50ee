using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Smoothing;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.SmallAreas;

/// <summary>
/// A life table for every area of one region and period, each borrowing from the others. docs/small-areas.md gives the
/// methods.
/// </summary>
public sealed class RegionFit
{
    // Below this share the region says more of an area's level than its own deaths do.
    private const double LeastOwnShare = 0.5;

    // Fewer areas say little of how areas differ, or of the region.
    private const int FewAreas = 5;

    private readonly AgeGrid given;
    private readonly SmallAreaOptions options;
    private readonly TableBuilder builder;
    private readonly RegionCounts region;
    private readonly Dictionary<string, Message> aside;
    private readonly Dictionary<string, int> placeOf = [];
    private readonly WarningLog commonWarnings = [];
    private readonly EmpiricalBayes? together;
    private readonly double[] pooledRates;

    /// <param name="tables">
    /// Male and female ones, or else ones of both sexes together. No two have the same name and sex.
    /// </param>
    public RegionFit(
        AgeGrid ages,
        IReadOnlyList<AreaCounts> tables,
        SmallAreaOptions options,
        TableBuilder builder,
        CancellationToken cancellation = default
    )
    {
        given = ages;
        this.options = options;
        this.builder = builder;

        var oldestAge = options.Method == SmallAreaMethod.Topals ? Topals.Ages - 1 : AgeGrid.OldestAge;
        aside = Screening.SetAside(new RegionCounts(ages, tables, oldestAge).Areas);
        region = new RegionCounts(ages, [.. tables.Where(table => !aside.ContainsKey(table.Name))], oldestAge);

        var areas = region.Areas;
        if (areas.Sum(area => area.TotalDeaths) == 0)
            throw new NoAnswerException(NoAnswerCode.NoDeaths, new AreaMessages.RegionHasNoDeaths());

        foreach (var (place, area) in areas.Index())
            placeOf[area.Name] = place;

        pooledRates = Area.PooledRates(areas);
        WarnOfRegion(areas.Count);
        if (options.Method != SmallAreaMethod.EmpiricalBayes)
            return;

        together = new EmpiricalBayes(region.Ages, areas, options.Tails);
        if (!together.Run(cancellation))
            commonWarnings.Add(WarningCode.FitNotConverged, null, new AreaMessages.FitNotSettled());
    }

    /// <summary>How many areas were fitted together.</summary>
    public int Areas => placeOf.Count;

    /// <summary>For one of the tables given. Safe on several threads at once.</summary>
    public AreaOutcome OutcomeOf(AreaCounts table)
    {
        if (aside.TryGetValue(table.Name, out var reason))
            return new AreaSetAside(new NoAnswerException(NoAnswerCode.AreaSetAside, reason));
        if (table.Exposure.Sum() == 0)
        {
            return new AreaSetAside(
                new NoAnswerException(
                    NoAnswerCode.AreaSetAside,
                    new AreaMessages.NoPeople(table.Name, table.Deaths.Sum())
                )
            );
        }

        try
        {
            return TableOf(table);
        }
        catch (NoAnswerException noTable)
        {
            var named = new CommonMessages.AboutArea(table.Name, noTable.Reason);
            return new AreaSetAside(new NoAnswerException(noTable.Code, named));
        }
    }

    private AreaTable TableOf(AreaCounts counts)
    {
        LifeTable Built(double[] rates, WarningLog log) =>
            builder.FromRates(counts.Sex, region.Ages, rates, options.Table, log);

        WarningLog warnings = [];
        warnings.AddRange(commonWarnings);
        region.WarnOfMovedDeaths(given, counts, warnings);

        var (fitted, following) = Fit(counts, warnings);
        var table = Built(fitted.Rates, warnings);
        var slopes = fitted.Slopes(rates => Built(rates, []));

        // Were every observed log rate higher by the same step, the fitted ones would follow by these shares.
        var ownShare = Math.Clamp(Vectors.Dot(slopes[0], following) / slopes[0].Sum(), 0, 1);
        if (ownShare < LeastOwnShare)
            warnings.Add(WarningCode.PulledTowardRegion, null, new AreaMessages.PulledTowardRegion(100 * ownShare));

        Closure.CheckOpenRate(table, warnings);
        return new AreaTable(
            table,
            fitted.Interval(table, slopes, options.Confidence),
            ownShare,
            fitted.DegreesOfFreedom,
            warnings
        );
    }

    private (FittedRates Fitted, double[] Following) Fit(AreaCounts counts, WarningLog warnings)
    {
        var area = region.AreaOf(counts);
        var cells = region.CellsOf(counts.Sex);
        var groups = region.Ages.Count;
        if (together is null)
        {
            if (counts.Deaths.Sum() == 0)
                warnings.Add(WarningCode.NoDeaths, null, new AreaMessages.AreaHasNoDeaths());

            var standard = new RegionalStandard(region.Ages, pooledRates[cells]);
            var alone =
                options.Method == SmallAreaMethod.Topals
                    ? standard.ByTopals(area.Deaths[cells], area.Exposure[cells])
                    : standard.Indirect(area.Deaths[cells], area.Exposure[cells]);

            // Both take the level wholly from the area.
            return (alone, Vectors.Of(groups, _ => 1));
        }

        var first = cells.Start.Value;
        var (logRates, covariance, following) = together.Posterior(placeOf[area.Name]);
        var degreesOfFreedom = Enumerable.Range(first, groups).Sum(cell => following[cell, cell]);
        var fitted = new FittedRates(
            logRates[cells],
            SquareMatrix.Of(groups, (a, b) => covariance[first + a, first + b]),
            degreesOfFreedom
        );
        return (fitted, following.Times(Vectors.Of(logRates.Length, _ => 1))[cells]);
    }

    private void WarnOfRegion(int areas)
    {
        if (areas < FewAreas)
            commonWarnings.Add(WarningCode.SmallPopulation, null, new AreaMessages.FewAreas(areas));

        var merged = given.Ages.Except(region.Ages.Ages).ToArray();
        if (merged.Length > 0)
            commonWarnings.Add(WarningCode.GroupsMerged, merged[0], new AreaMessages.GroupsMerged(merged));
    }
}
