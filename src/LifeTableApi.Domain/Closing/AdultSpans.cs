using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Closing;

/// <summary>Five years of age, as a table on any grid gives them.</summary>
/// <param name="Hazard">The mean yearly hazard.</param>
/// <param name="People">The person-years observed; 0 without counts.</param>
/// <param name="SplitVariance">The variance of ln Hazard that comes from cutting the span out of a wider group.</param>
internal readonly record struct AdultSpan(int End, double Hazard, double People, double SplitVariance);

/// <summary>
/// Recuts a table's adult ages into five-year spans that end at its open age, so that one fit serves any grid.
/// </summary>
internal static class AdultSpans
{
    public const int Years = 5;

    /// <summary>The usual yearly rise of ln m among adults.</summary>
    public const double UsualSlope = 0.09;

    // Populations differ from that slope by about this much.
    private const double SlopeError = 0.025;

    // Within a wide group, each year of age has fewer people by its deaths and by about this much growth.
    private const double UsualGrowth = 0.02;

    // Younger deaths owe more to accidents than to ageing.
    private const int YoungestAge = 25;

    /// <summary>Youngest first. There are none if the closed groups cover under five adult years.</summary>
    public static AdultSpan[] Of(LifeTable table, IReadOnlyList<double>? exposure)
    {
        var ages = table.Ages;
        var count = (ages.OpenAge - Math.Max(YoungestAge, ages.FirstAge)) / Years;
        var spans = new AdultSpan[Math.Max(0, count)];
        for (var i = 0; i < spans.Length; i++)
            spans[i] = Span(table, exposure, end: ages.OpenAge - Years * (spans.Length - 1 - i));

        return spans;
    }

    private static AdultSpan Span(LifeTable table, IReadOnlyList<double>? exposure, int end)
    {
        var ages = table.Ages;
        var start = end - Years;
        var hazard = 0.0;
        var people = 0.0;
        var widest = Years;
        for (var group = ages.GroupOf(start); ages[group] < end; group++)
        {
            var from = Math.Max(start, ages[group]) - ages[group];
            var to = Math.Min(end, ages[group + 1]) - ages[group];
            var width = ages.Width(group);

            hazard += Identities.CumulativeHazard(table.Qx[group]) * Share(from, to, width, UsualSlope);
            if (exposure is not null)
                people += exposure[group] * Share(from, to, width, -(table.Mx[group] + UsualGrowth));

            widest = Math.Max(widest, width);
        }

        var splitError = SlopeError * (widest - Years) / 2;
        return new AdultSpan(end, hazard / Years, people, splitError * splitError);
    }

    /// <summary>
    /// The share of a group that lies between two of its years, if it changes exponentially with age.
    /// </summary>
    private static double Share(int from, int to, int width, double slope)
    {
        if (to - from == width)
            return 1;

        return (Math.Exp(slope * to) - Math.Exp(slope * from)) / (Math.Exp(slope * width) - 1);
    }
}
