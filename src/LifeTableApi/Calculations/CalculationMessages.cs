using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Calculations;

internal static class CalculationMessages
{
    public sealed record KeyOutsideBatch : Message;

    public sealed record NoE0ToSummarise(string Route) : Message;

    public sealed record NoRatiosToGive(string Route) : Message;
}
