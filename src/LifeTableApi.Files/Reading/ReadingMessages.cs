using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Reading;

internal static class ReadingMessages
{
    public sealed record NoSuchSheet(string Sheet, IReadOnlyList<string?> Sheets) : Message;

    public sealed record SheetsSkipped(string Measure, IReadOnlyList<string?> Sheets) : Message;

    public sealed record TooManyTablesWaiting(int Limit) : Message;

    public sealed record SeveralPartners(
        string Measure,
        string OtherMeasure,
        string Column,
        int Row,
        IReadOnlyList<string> Keys
    ) : Message;

    public sealed record TimeComesTwice(string Time, int Row, int OtherRow) : Message;

    public sealed record DateDiffers(string Option, DateOnly Given, string Written) : Message;

    public sealed record DateAssumed(string Written, DateOnly Date, string Option) : Message;

    public sealed record SeveralCensuses(IReadOnlyList<string> Times, Remedy First, Remedy Second) : Message;

    public sealed record TimesDiffer(string Deaths, string Population) : Message;

    public sealed record YearsLeftOut(int Count, IReadOnlyList<string> Years) : Message;

    public sealed record UndatedLeftOut(string Column, int FirstRow) : Message;

    public sealed record YearHasOtherAges(double Year, int FirstRow, double FirstYear) : Message;

    public sealed record YearsBroughtToOneGrid(int Groups, int OpenAge, double ShortestYear) : Message;

    public sealed record NoYearsLeft(string First, string Last) : Message;

    public sealed record NoTimeKey(Remedy Example) : Message;

    public sealed record SeriesTooLarge(int MostTables, int MostMegabytes) : Message;

    public sealed record StackedAxUnused(string Indicator) : Message;

    public sealed record LabelsUnused(IReadOnlyList<string> Labels) : Message;
}
