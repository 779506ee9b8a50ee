using LifeTableApi.Domain.Numerics;
using MathNet.Numerics.Statistics;

namespace LifeTableApi.Domain.Completeness;

/// <summary>
/// Extinct generations in a stable population, from one census. The growth rate is the one under which completeness
/// varies least with age.
/// </summary>
internal static class PrestonCoale
{
    public const double LowestGrowth = -0.02;
    public const double HighestGrowth = 0.06;

    /// <param name="brass">Its growth rate serves to find life expectancy in the open group.</param>
    public static MethodEstimate Estimate(
        GroupedCounts counts,
        MethodEstimate brass,
        FitAges fitAges,
        double? givenOpenEx,
        double yearsToDeaths
    )
    {
        var estimate = new MethodEstimate(CompletenessMethod.PrestonCoale);
        if (givenOpenEx is null && brass.Growth is null)
            return estimate.Failing(new CompletenessMessages.NeedsGrowthBalance());
        if (OpenExpectancy.Of(counts, AtEveryAge(brass.Growth ?? 0, counts), givenOpenEx) is not { } openEx)
            return estimate.Failing(new CompletenessMessages.NoDeathRatio());

        double Unevenness(double rate) => MeanAbsoluteDeviation(Points(counts, rate, openEx).Cumulative!);

        var growth = Solver.Minimum(Unevenness, LowestGrowth, HighestGrowth);
        var points = Points(counts, growth, openEx);
        if (!points.ByAge.All(ExtinctGenerations.IsRatio))
            return estimate.Failing(new CompletenessMessages.CountsOutOfScale());

        var range = fitAges.Of(points, FitAges.ForPrestonCoale);

        // The deaths belong to a population that has grown since the census.
        var completeness = Trimean(points.Within(range)) * Math.Exp(-growth * yearsToDeaths);
        return estimate.Giving(completeness) with { Generations = points, Fitted = range, Growth = growth };
    }

    private static GenerationPoints Points(GroupedCounts counts, double growth, OpenExpectancy openEx)
    {
        var implied = ExtinctGenerations.ImpliedPeople(counts.Deaths, AtEveryAge(growth, counts), openEx.Years);
        var counted = counts.First[..^1];

        double InGroup(int group) => implied[group] / counted[group];
        double FromGroup(int group) => GroupedCounts.From(group, implied) / GroupedCounts.From(group, counted);

        var byGroup = Vectors.Of(counted.Length, InGroup);
        var cumulative = Vectors.Of(counted.Length, FromGroup);
        return new GenerationPoints(counts.PointAges, byGroup[1..], openEx) { Cumulative = cumulative[1..] };
    }

    private static double[] AtEveryAge(double growth, GroupedCounts counts) =>
        Vectors.Of(counts.Ages.Count, _ => growth);

    private static double MeanAbsoluteDeviation(IReadOnlyList<double> values)
    {
        var mean = values.Average();
        return values.Average(value => Math.Abs(value - mean));
    }

    /// <summary>(Q1 + 2·Q2 + Q3) / 4, which a heaped age hardly moves.</summary>
    private static double Trimean(double[] values)
    {
        double Quantile(double share) => values.QuantileCustom(share, QuantileDefinition.Excel);

        return (Quantile(0.25) + 2 * Quantile(0.5) + Quantile(0.75)) / 4;
    }
}
