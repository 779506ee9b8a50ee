using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Batches;

internal static class BatchMessages
{
    public sealed record NoSuchRoute(string Route, string[] Routes) : Message;

    public sealed record NoSuchItem(int Item) : Message;

    public sealed record ChartNeedsItem(Remedy FirstItem) : Message;

    public sealed record WorkbookTooLarge(int MostTables, Remedy Csv) : Message;

    public sealed record RouteTakesNoFile(string Route) : Message;

    public sealed record FieldComesFromFile(string Name) : Message;

    public sealed record InCell(string Cell, Text Said) : Message;

    public sealed record BodyIsJsonArray : Message;

    public sealed record OptionNeedsFile(string Option) : Message;

    public sealed record TooManyKeyNames(int Most) : Message;

    public sealed record NoMeasureNamed(Text[] Measures) : Message;

    public sealed record NdjsonNeedsRoute : Message;

    public sealed record EndNeedsLines : Message;

    public sealed record EchoNeedsResults : Message;

    public sealed record OneMeasure(string Measure) : Message;

    public sealed record MeasuresTogether(Text Some, Text Another) : Message;
}
