using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Charts;

/// <summary>The words on charts. Years and dates come as text, from <see cref="ChartNumbers"/>.</summary>
internal static class ChartMessages
{
    // How the language writes a number
    public sealed record DecimalMark : Message;

    public sealed record ThousandsSeparator : Message;

    // Axes that several charts have
    public sealed record AgeAxis : Message;

    public sealed record YearAxis : Message;

    public sealed record QxAxis : Message;

    // A table's columns
    public sealed record QxTitle : Message;

    public sealed record LxTitle : Message;

    public sealed record LxAxis : Message;

    public sealed record DxTitle : Message;

    public sealed record DxAxis : Message;

    public sealed record AxTitle : Message;

    public sealed record AxAxis : Message;

    public sealed record ExTitle : Message;

    public sealed record ExAxis : Message;

    public sealed record TableSubtitle(string Label, int Age, string Years) : Message;

    public sealed record IntervalLegend : Message;

    public sealed record EvenDeathsLegend : Message;

    // A projection
    public sealed record E0Title : Message;

    public sealed record E0Axis(int Age) : Message;

    public sealed record SexIntervalLegend(string Sex) : Message;

    public sealed record GapTitle : Message;

    public sealed record GapSubtitle : Message;

    public sealed record GapAxis : Message;

    public sealed record FanTitle : Message;

    public sealed record InitialLegend(string Date) : Message;

    public sealed record LimitLegend : Message;

    // A comparison
    public sealed record ContributionsTitle : Message;

    public sealed record ContributionsAxis(int Age) : Message;

    public sealed record ObservedLegend(string Name) : Message;

    public sealed record RankingTitle : Message;

    public sealed record RankingSubtitle(string Lowest, string Highest) : Message;

    public sealed record RankAxis : Message;

    public sealed record SmoothingTitle : Message;

    public sealed record MxAxis : Message;

    public sealed record SmoothedLegend : Message;

    public sealed record ObservedRatesLegend : Message;

    public sealed record FavoursLegend(string Table) : Message;

    public sealed record ContributionsSubtitle(string First, string Second, string Years) : Message;

    public sealed record LogQuadratic : Message;
}
