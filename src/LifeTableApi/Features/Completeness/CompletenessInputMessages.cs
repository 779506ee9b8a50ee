using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Features.Completeness;

internal static class CompletenessInputMessages
{
    public sealed record DeathsCentredOnCensus : Message;

    public sealed record CensusesUnnamed(Remedy First, Remedy Second) : Message;
}
