using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Charts;

internal static class EstimateChartMessages
{
    public sealed record ChildTitle : Message;

    public sealed record ChildSubtitle(string Sex) : Message;

    public sealed record OrphanhoodTitle : Message;

    public sealed record DateAxis : Message;

    public sealed record Q5Axis : Message;

    public sealed record AdultQAxis : Message;

    public sealed record RecommendedLegend : Message;

    public sealed record West : Message;

    public sealed record North : Message;

    public sealed record East : Message;

    public sealed record South : Message;

    public sealed record LatinAmerican : Message;

    public sealed record Chilean : Message;

    public sealed record SouthAsian : Message;

    public sealed record FarEastern : Message;

    public sealed record General : Message;
}
