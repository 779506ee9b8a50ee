using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Features.Completeness;

internal static class CompletenessInputMessages
{
    public sealed record DeathsCentredOnCensus : Message;
}
