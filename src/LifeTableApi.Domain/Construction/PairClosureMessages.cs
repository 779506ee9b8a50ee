using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.Construction;

internal static class PairClosureMessages
{
    public sealed record MaleRatesHeld(IReadOnlyList<int> Ages, int FirstAge, double YearsLost) : Message;

    public sealed record NoSharedSlope : Message;

    public sealed record GroupsHaveNoLogit(IReadOnlyList<int> Ages) : Message;
}
