using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Charts;

internal static class CompletenessChartMessages
{
    public sealed record DeathRateAxis : Message;

    public sealed record BalanceAxis : Message;

    public sealed record EntryAxis : Message;

    public sealed record LineSubtitle(string Label, double Completeness, double Slope, double Intercept) : Message;

    public sealed record NoLineSubtitle(string Label) : Message;

    public sealed record LineLegend : Message;

    public sealed record UsedLegend(int From, int To) : Message;

    public sealed record UnusedLegend : Message;

    public sealed record ResidualsTitle : Message;

    public sealed record ResidualAxis : Message;

    public sealed record ByAgeTitle : Message;

    public sealed record ByAgeSubtitle(string Label) : Message;

    public sealed record CompletenessAxis : Message;

    public sealed record CumulativeLegend : Message;

    public sealed record ChosenLegend(double Completeness) : Message;
}
