using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Writing;

internal static class CompletenessSheetMessages
{
    public sealed record SummarySheet : Message;

    public sealed record PointsSheet : Message;

    public sealed record Applied : Message;

    public sealed record CoverageChange : Message;

    public sealed record PointAge : Message;

    public sealed record Across : Message;

    public sealed record Upward : Message;

    public sealed record Residual : Message;
}
