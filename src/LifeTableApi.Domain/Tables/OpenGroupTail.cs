using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.Tables;

/// <summary>Continues a table in single years past its open age, keeping life expectancy at that age.</summary>
internal static class OpenGroupTail
{
    // The yearly hazard at which the curve levels off, unless the table is already near it.
    private const double UsualCeiling = 1.2;

    // Steep enough to reach the ceiling within a few years, and so any expectancy that the ceiling allows.
    private const double SteepestSlope = 2;

    /// <summary>
    /// The hazard is logistic from the last closed year, with the slope that gives the table's own expectancy.
    /// </summary>
    /// <param name="lastHazard">In the last closed year, if it is known better than the table gives it.</param>
    public static LifeTable Extend(LifeTable table, int openAge, double? lastHazard = null)
    {
        var given = table.Ages;
        if (openAge <= given.OpenAge)
            return table;

        var start = lastHazard ?? (given.Open > 0 ? SingleYearHazards.Of(table)[^1] : 0);
        var tail = TailOf(table, start).Merge(AgeGrid.SingleYears(openAge, given.OpenAge));
        var ages = new AgeGrid([.. given.Ages[..^1], .. tail.Ages.Ages]);
        return LifeTable.FromSurvivors(
            table.Sex,
            ages,
            [.. table.Lx[..^1], .. tail.Lx],
            [.. table.Ax[..^1], .. tail.Ax]
        );
    }

    private static LifeTable TailOf(LifeTable table, double lastHazard)
    {
        var expectancy = table.Ex[^1];
        var ceiling = Math.Max(UsualCeiling, Math.Max(2 * lastHazard, 2 / expectancy));

        LifeTable Logistic(double slope) =>
            FromHazards(table, year => ceiling / (1 + (ceiling / lastHazard - 1) * Math.Exp(-slope * (year + 1))));

        if (lastHazard > 0 && Solver.Root(slope => Logistic(slope).Ex[0], expectancy, 0, SteepestSlope) is { } found)
            return Logistic(found);

        // No rising curve is as long-lived as the open group.
        return FromHazards(table, _ => 1 / expectancy);
    }

    /// <summary>
    /// The table from the open age on, with a hazard that is constant within each year, and past the last.
    /// </summary>
    private static LifeTable FromHazards(LifeTable table, Func<int, double> hazardInYear)
    {
        var years = AgeGrid.SingleYears(AgeGrid.OldestAge, table.Ages.OpenAge);
        var hazards = Vectors.Of(years.Count, hazardInYear);
        var qx = Array.ConvertAll(hazards, Identities.ProbabilityOfHazard);
        var ax = Array.ConvertAll(hazards, Identities.ConstantHazardShare);
        ax[^1] = 1 / hazards[^1];
        return LifeTable.FromProbabilities(table.Sex, years, qx, ax, radix: table.Lx[^1]);
    }
}
