using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.Tests.Messages;

internal static class SampleMessages
{
    public sealed record RatesAtAges(int[] Ages, double[] Rates) : Message;

    public sealed record TryOption(Remedy Remedy) : Message;

    public sealed record InBraces(string Name) : Message;
}
