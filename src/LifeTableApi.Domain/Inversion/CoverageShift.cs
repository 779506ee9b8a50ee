using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <summary>
/// The table that would be true under another relative coverage. A second census that is k times as complete as the
/// first, t years on, raises every ratio over n years by k^(n/t), by cohorts and by growth rates alike. So it hides a
/// hazard of ln(k) / t at every age.
/// </summary>
/// <remarks>
/// Fitting the censuses again would not do: once ratios pass 1 the fit hardly follows them, and the worst censuses
/// would seem the least sensitive.
/// </remarks>
/// <param name="table">Abridged, from age 0.</param>
/// <param name="years">The time between the censuses.</param>
/// <param name="childModel">Where mortality under five was taken from e10, the model that gave it; else null.</param>
public sealed class CoverageShift(LifeTable table, double years, WestPattern? childModel)
{
    // Ages 0 and 1–4, whose mortality does not come from the ratios.
    private const int ChildGroups = 2;

    internal LifeTable Table => table;

    /// <param name="logCoverage">ln(k).</param>
    internal LifeTable Under(double logCoverage)
    {
        var hidden = logCoverage / years;
        var qx = Vectors.Of(table.Ages.Count, group => Probability(group, hidden));
        double[] ax = [.. table.Ax[..^1], OpenExpectancy(hidden)];
        var shifted = LifeTable.FromProbabilities(table.Sex, table.Ages, qx, ax, table.Radix);
        if (childModel is null)
            return shifted;

        // The children's hazards move in proportion to the model's.
        var factor = ChildHazard(childModel, shifted) / ChildHazard(childModel, table);
        for (var group = 0; group < ChildGroups; group++)
            qx[group] = 1 - Math.Pow(1 - qx[group], factor);
        return LifeTable.FromProbabilities(table.Sex, table.Ages, qx, ax, table.Radix);
    }

    /// <summary>−ln(1 − 5q0), in the model table with the same e10.</summary>
    private static double ChildHazard(WestPattern model, LifeTable adults) =>
        -Math.Log(1 - CensusChildren.Q5WithSameE10(model, adults));

    /// <summary>p′ = p·exp(−n·h), though no group can have fewer deaths than none.</summary>
    private double Probability(int group, double hidden)
    {
        if (group < ChildGroups || group == table.Ages.Open)
            return table.Qx[group];

        var survival = (1 - table.Qx[group]) * Math.Exp(-table.Ages.Width(group) * hidden);
        return Math.Max(0, 1 - survival);
    }

    /// <summary>e′ = e·exp(−h·y), where y is the mean years above the open age of the group's people.</summary>
    private double OpenExpectancy(double hidden)
    {
        var possible = Math.Max(hidden, -table.Mx[^1]);
        return table.Ex[^1] * Math.Exp(-possible * CensusRatios.YearsAbove(table.Ages.OpenAge));
    }
}
