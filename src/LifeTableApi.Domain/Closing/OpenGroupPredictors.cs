using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Closing;

/// <summary>
/// The terms from which mortality in the open group is predicted, as tools/fit_open_group.py defines them.
/// </summary>
internal static class OpenGroupPredictors
{
    public const int Count = 8;

    /// <summary>The age structure is read from this many spans below the open age.</summary>
    public const int SpansOfStructure = 4;

    // Bounds that hold every national population. Beyond them the structure tells of migration, and not of mortality.
    private const double LargestGrowth = 0.7;
    private const double SmallestSize = -3;
    private const double LargestSize = 4;

    /// <param name="hazards">The yearly hazard in each span, the last of which ends at the open age.</param>
    /// <param name="peopleInOpenGroup">Null to leave the age structure out.</param>
    public static double[] Of(Sex sex, AdultSpan[] spans, double[] hazards, double? peopleInOpenGroup)
    {
        // −ln p over the last five years, and over the two spans before. A span below the table follows the usual
        // slope.
        var fall = Math.Exp(-AdultSpans.UsualSlope * AdultSpans.Years);
        var last = AdultSpans.Years * hazards[^1];
        var second = hazards.Length > 1 ? AdultSpans.Years * hazards[^2] : last * fall;
        var third = hazards.Length > 2 ? AdultSpans.Years * hazards[^3] : second * fall;

        var level = Math.Log(hazards[^1]) - AdultLevels.EndingAt(spans[^1].End).Usual;
        var highLevel = Math.Max(level, 0);

        // For a given level, more deaths in the ten years before mean a flatter curve. At most it is flat.
        var earlier = 1 - Math.Exp(-Math.Min(second + third, 2 * last));

        double[] terms = [1, AdultLevels.Maleness(sex), level, highLevel, earlier, 0, 0, 0];
        if (peopleInOpenGroup is not { } inOpenGroup)
            return terms;

        // In a stationary population, size is ln e at the open age, and both growths are 0.
        var inEarlierSpans = (spans[^3].People + spans[^4].People) / 2;
        var size = Math.Log(inOpenGroup / (spans[^1].People / AdultSpans.Years)) + last / 2;
        var growth = Math.Log(spans[^1].People / spans[^2].People) + (last + second) / 2;
        var earlierGrowth = Math.Log(spans[^2].People / inEarlierSpans) + second / 2 + third;

        terms[^3] = Math.Clamp(size, SmallestSize, LargestSize);
        terms[^2] = Math.Clamp(growth, -LargestGrowth, LargestGrowth);
        terms[^1] = Math.Clamp(earlierGrowth, -LargestGrowth, LargestGrowth);
        return terms;
    }
}
