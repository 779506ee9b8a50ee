using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Writing;

internal static class AgeIndexMessages
{
    public sealed record Whipple : Message;

    public sealed record Myers : Message;

    public sealed record Bachi : Message;

    public sealed record HighlyAccurate : Message;

    public sealed record FairlyAccurate : Message;

    public sealed record Approximate : Message;

    public sealed record Rough : Message;

    public sealed record VeryRough : Message;

    public sealed record Accurate : Message;

    public sealed record Inaccurate : Message;

    public sealed record HighlyInaccurate : Message;

    public sealed record CarrierFarrag : Message;

    public sealed record KarupKingNewton : Message;

    public sealed record Arriaga : Message;

    public sealed record Strong : Message;

    public sealed record UnitedNations : Message;

    public sealed record SexRatio : Message;
}
