using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests.Messages;

internal static class SampleMessages
{
    public sealed record RatesAtAges(int[] Ages, double[] Rates) : Message;

    public sealed record TryOption(Remedy Remedy) : Message;

    public sealed record InBraces(string Name) : Message;

    public sealed record GiveOrUseRoute : Message;

    public sealed record WrongWord(string Field, string Given, string[] Words) : Message;

    public sealed record SetOpenEx(double Years) : Message;

    public sealed record OfSex(Sex Sex) : Message;
}
