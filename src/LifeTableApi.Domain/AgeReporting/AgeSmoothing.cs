using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.AgeReporting;

/// <summary>A formula that smooths a population in five-year groups.</summary>
public enum AgeSmoother
{
    CarrierFarrag,
    KarupKingNewton,
    Arriaga,
    Strong,
    UnitedNations,
}

/// <summary>Five-year groups from 0–4, and then everyone older, if there is anyone.</summary>
/// <param name="IsKept">Whether the formula can't reach the group, which then has its reported count.</param>
public sealed record SmoothedAges(AgeSmoother Smoother, IReadOnlyList<double> People, IReadOnlyList<bool> IsKept);

/// <summary>
/// The five smoothers of the US Census Bureau's AGESMTH. All but the United Nations' split decades V anew: a formula
/// gives one half of each, and the other is the remainder.
/// </summary>
public static class AgeSmoothing
{
    private const int FewestDecades = 3;
    private const int MostDecades = 8;

    /// <summary>The counts that <see cref="SmoothedAges"/> stand beside.</summary>
    public static double[] Reported(AgeCounts people)
    {
        var groups = people.FiveYearGroups();
        return people.From(AgeCounts.Width * groups.Length) is { } older ? [.. groups, older] : groups;
    }

    public static SmoothedAges Smooth(AgeCounts people, AgeSmoother smoother)
    {
        var groups = people.FiveYearGroups();
        if (groups.Length < 2 * FewestDecades)
        {
            var reason = new AgeReportingMessages.TooFewGroupsToSmooth(people.FirstAge, groups.Length);
            throw new NoAnswerException(NoAnswerCode.AgesNotCovered, reason);
        }

        var reported = Reported(people);
        var smoothed = smoother == AgeSmoother.UnitedNations ? UnitedNations(groups) : ByDecades(groups, smoother);
        foreach (var (group, count) in smoothed)
        {
            if (count >= 0)
                continue;

            var reason = new AgeReportingMessages.SmoothedBelowZero(smoother, AgeCounts.Width * group, count);
            throw new NoAnswerException(NoAnswerCode.NoEstimate, reason);
        }

        return new SmoothedAges(
            smoother,
            People: [.. reported.Select((count, group) => smoothed.GetValueOrDefault(group, count))],
            IsKept: [.. reported.Select((_, group) => !smoothed.ContainsKey(group))]
        );
    }

    /// <summary>(−P(x − 10) + 4·P(x − 5) + 10·P(x) + 4·P(x + 5) − P(x + 10)) / 16, by the group's place.</summary>
    private static Dictionary<int, double> UnitedNations(double[] p) =>
        Enumerable
            .Range(2, p.Length - 4)
            .ToDictionary(i => i, i => (-p[i - 2] + 4 * p[i - 1] + 10 * p[i] + 4 * p[i + 1] - p[i + 2]) / 16);

    private static Dictionary<int, double> ByDecades(double[] groups, AgeSmoother smoother)
    {
        var decades = Vectors.Of(Math.Min(groups.Length / 2, MostDecades), i => groups[2 * i] + groups[2 * i + 1]);
        if (smoother == AgeSmoother.Strong)
            decades = Averaged(decades);

        Dictionary<int, double> halves = [];
        for (var i = 0; i < decades.Length; i++)
        {
            if (OlderHalf(decades, i, smoother) is not { } older)
                continue;

            halves[2 * i] = decades[i] - older;
            halves[2 * i + 1] = older;
        }
        return halves;
    }

    /// <summary>Null for a decade that the formula can't reach.</summary>
    private static double? OlderHalf(double[] v, int i, AgeSmoother smoother)
    {
        var isInner = i > 0 && i < v.Length - 1;
        return smoother switch
        {
            AgeSmoother.Arriaga or AgeSmoother.Strong => Arriaga(v, i),
            AgeSmoother.CarrierFarrag when isInner => v[i] / (1 + Math.Pow(v[i - 1] / v[i + 1], 0.25)),
            AgeSmoother.KarupKingNewton when isInner => v[i] / 2 - (v[i - 1] - v[i + 1]) / 16,
            _ => null,
        };
    }

    private static double Arriaga(double[] v, int i)
    {
        if (i == 0)
            return (8 * v[0] + 5 * v[1] - v[2]) / 24;
        if (i < v.Length - 1)
            return (-v[i - 1] + 11 * v[i] + 2 * v[i + 1]) / 24;

        var youngerHalf = (8 * v[i] + 5 * v[i - 1] - v[i - 2]) / 24;
        return v[i] - youngerHalf;
    }

    /// <summary>Each inner decade becomes (V₋ + 2·V + V₊) / 4, and together they keep their total.</summary>
    private static double[] Averaged(double[] v)
    {
        var inner = Vectors.Of(v.Length - 2, i => (v[i] + 2 * v[i + 1] + v[i + 2]) / 4);
        var scale = v[1..^1].Sum() / inner.Sum();
        return [v[0], .. inner.Select(decade => decade * scale), v[^1]];
    }
}
