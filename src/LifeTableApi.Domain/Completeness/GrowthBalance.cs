using static LifeTableApi.Domain.Completeness.GroupedCounts;

namespace LifeTableApi.Domain.Completeness;

/// <summary>
/// Among the people aged x and over, entries less growth equal deaths. Against the registered death rate, that balance
/// lies on a line whose slope is 1 / completeness.
/// </summary>
internal static class GrowthBalance
{
    // Far beyond any population's, yet small enough to be squared and drawn.
    private const double LargestRate = 1e6;

    /// <summary>Hill's generalized method. The intercept is the yearly change in the censuses' coverage.</summary>
    public static MethodEstimate Generalized(GroupedCounts counts, FitAges fitAges)
    {
        var points = Points(counts, group => GeneralizedPoint(counts, group));
        var estimate = Fit(CompletenessMethod.Ggb, points, fitAges, fitAges.AfterMigration);
        return estimate.Line is { } line ? estimate.Giving(1 / line.Slope) : estimate;
    }

    /// <summary>Brass's method, for a stable population. The intercept is its growth rate.</summary>
    public static MethodEstimate Brass(GroupedCounts counts, FitAges fitAges, double yearsToDeaths)
    {
        var points = Points(counts, group => BrassPoint(counts, group));
        var estimate = Fit(CompletenessMethod.Brass, points, fitAges, fitAges.ForBrass);
        if (estimate.Line is not { } line)
            return estimate;

        // The deaths belong to a population that has grown since the census.
        var growth = line.Intercept;
        var completeness = Math.Exp(-growth * yearsToDeaths) / line.Slope;
        return estimate.Giving(completeness) with { Growth = growth };
    }

    /// <summary>Growth is a difference of counts, not of logarithms, so that the balance holds in persons.</summary>
    private static Point GeneralizedPoint(GroupedCounts counts, int group)
    {
        var first = From(group, counts.First);
        var second = From(group, counts.Second);
        var people = Midway(first, second);

        var birthdays = Midway(counts.First[group - 1], counts.Second[group]) / 5;
        var growth = (second - first) / counts.Interval;
        var migrants = From(group, counts.Migrants);

        return new Point(From(group, counts.Deaths) / people, (birthdays - growth + migrants) / people);
    }

    private static Point BrassPoint(GroupedCounts counts, int group)
    {
        var people = From(group, counts.First);
        var birthdays = Midway(counts.First[group - 1], counts.First[group]) / 5;

        return new Point(From(group, counts.Deaths) / people, birthdays / people);
    }

    private static BalancePoints Points(GroupedCounts counts, Func<int, Point> pointOfGroup)
    {
        var ages = counts.PointAges;
        var points = Array.ConvertAll(ages, age => pointOfGroup(age / 5));
        return new BalancePoints(
            ages,
            Array.ConvertAll(points, point => point.DeathRate),
            Array.ConvertAll(points, point => point.Balance)
        );
    }

    private static MethodEstimate Fit(
        CompletenessMethod method,
        BalancePoints points,
        FitAges fitAges,
        AgeRange recommended
    )
    {
        var estimate = new MethodEstimate(method);
        if (!points.DeathRates.Concat(points.Balances).All(IsRate))
            return estimate.Failing(new CompletenessMessages.CountsOutOfScale());

        var range = fitAges.Of(points, recommended);
        estimate = estimate with { Balance = points, Fitted = range, Line = BalanceLine.Through(points, range) };
        return estimate.Line is null
            ? estimate.Failing(new CompletenessMessages.PointsDoNotRise(range.From, range.To))
            : estimate;
    }

    private static bool IsRate(double value) => Math.Abs(value) < LargestRate;

    private readonly record struct Point(double DeathRate, double Balance);
}
