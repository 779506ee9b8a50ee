using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.Completeness;

internal static class MethodMessages
{
    public sealed record Mean : Message;

    public sealed record Ggb : Message;

    public sealed record Seg : Message;

    public sealed record GgbSeg : Message;

    public sealed record Brass : Message;

    public sealed record PrestonCoale : Message;
}
