using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Output;

internal static class PublishingMessages
{
    public sealed record TextTooLong(string Field, int Length, int MostCharacters) : Message;

    public sealed record TitleNeedsChartOrBook(Remedy Chart, Remedy Publication) : Message;

    public sealed record RatiosArePrinted(Remedy Ratios) : Message;

    public sealed record TooManyRows(int MostRows, Remedy SummaryAlone) : Message;

    public sealed record NoSuchRoute(string Field, string Route, string[] Routes) : Message;

    public sealed record InPart(int Number, Text Said) : Message;

    public sealed record InLabelledPart(int Number, string Label, Text Said) : Message;
}
