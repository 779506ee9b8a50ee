using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.SmallAreas;

internal static class AreaMessages
{
    public sealed record NoPeople(string Name, double Deaths) : Message;

    public sealed record IsTotal(string Name) : Message;

    public sealed record DeathsBeyondBelief(string Name, double Deaths, double Expected) : Message;

    public sealed record DeathsMoved(IReadOnlyList<int> Ages) : Message;

    public sealed record TooFewGroups : Message;

    public sealed record RegionHasNoDeaths : Message;

    public sealed record FitNotSettled : Message;

    public sealed record PulledTowardRegion(double Percent) : Message;

    public sealed record AreaHasNoDeaths : Message;

    public sealed record FewAreas(int Areas) : Message;

    public sealed record GroupsMerged(IReadOnlyList<int> Ages) : Message;
}
