using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Forecasting;

/// <summary>
/// The United Nations' pattern of mortality decline (Andreev, Gu and Gerland 2013): ρ by age, sex and e0, interpolated
/// in e0 and read at the target. Both sexes take the mean of their two patterns, so that their rates don't cross.
/// </summary>
internal class DeclinePattern(IReadOnlyList<RateShifter> shifters) : AgePattern(shifters)
{
    private const int LastPublishedAge = 100;

    // Deaths in an open group fall about this share of the way from its start to 100.
    private const double OpenGroupReach = 0.3;

    private static readonly AgeGrid PublishedAges = AgeGrid.Abridged(LastPublishedAge);
    private static readonly Level[] Male = Load(Sex.Male);
    private static readonly Level[] Female = Load(Sex.Female);

    private sealed record Level(double E0, double[] Rho);

    public override bool IsChained => true;

    public override double[] Pace(double[] targets)
    {
        var published = Shifters is [var only]
            ? OfSex(only.Sex, targets[0])
            : Mean(At(Male, targets[0]), At(Female, targets[1]));
        var ages = Shifters[0].Ages;
        return Vectors.Of(ages.Count, group =>
            Vectors.Interpolate(published.Length, i => PublishedAges[i], i => published[i], StandIn(ages, group))
        );
    }

    private static double[] OfSex(Sex sex, double e0) =>
        sex switch
        {
            Sex.Male => At(Male, e0),
            Sex.Female => At(Female, e0),
            _ => Mean(At(Male, e0), At(Female, e0)),
        };

    private static double[] At(Level[] levels, double e0)
    {
        var next = Math.Clamp(levels.Count(level => level.E0 < e0), 1, levels.Length - 1);
        var below = levels[next - 1];
        var above = levels[next];
        var share = Math.Clamp((e0 - below.E0) / (above.E0 - below.E0), 0, 1);
        return Vectors.Of(PublishedAges.Count, i => double.Lerp(below.Rho[i], above.Rho[i], share));
    }

    private static double[] Mean(double[] one, double[] other) => Vectors.Of(one.Length, i => (one[i] + other[i]) / 2);

    /// <summary>
    /// The start of the five-year group that has the same middle as a wider one; otherwise the group's own.
    /// </summary>
    private static double StandIn(AgeGrid ages, int group)
    {
        if (group == ages.Open)
            return ages.OpenAge + OpenGroupReach * (LastPublishedAge - ages.OpenAge);

        return Math.Max(ages[group], ages.Middle(group) - 2.5);
    }

    /// <summary>The file has sex, e0, age and ρ, in the order of e0 and age.</summary>
    private static Level[] Load(Sex sex)
    {
        var rows = PublishedFigures.Rows("mortality-decline").Where(row => PublishedFigures.SexOf(row[0]) == sex);
        var rhoByE0 = rows.GroupBy(row => PublishedFigures.Number(row[1]), row => PublishedFigures.Number(row[3]));
        return [.. rhoByE0.Select(level => new Level(level.Key, [.. level]))];
    }
}
