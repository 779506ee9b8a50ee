using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Features.Comparisons;

internal static class ComparisonMessages
{
    public sealed record FirstTable : Message;

    public sealed record SecondTable : Message;
}
