using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Charts;

namespace LifeTableApi.Results;

internal static class ResultMessages
{
    public sealed record NoSuchChart(ChartKind Chart, ChartKind[] Charts) : Message;

    public sealed record NoSingleYearRatios : Message;
}
