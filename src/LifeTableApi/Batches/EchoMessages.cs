using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Batches;

internal static class EchoMessages
{
    public sealed record EchoNeedsResults : Message;
}
