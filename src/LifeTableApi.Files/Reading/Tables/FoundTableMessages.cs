using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Files.Reading.Tables;

internal static class FoundTableMessages
{
    public sealed record FileEmpty : Message;

    public sealed record NoAgeColumn(int Row, IReadOnlyList<string> Texts, Remedy Example) : Message;

    public sealed record NoValueColumn(Text Why, string AgeColumn, IReadOnlyList<string> Columns, Remedy Example)
        : Message;

    public sealed record NoColumnCalled(IReadOnlyCollection<string> Names) : Message;

    public sealed record TitleNamesOtherMeasure(string Measure, string Title) : Message;

    public sealed record MeasureNotNamed(string Measure) : Message;

    public sealed record ColumnsCompete(IReadOnlyList<string> Columns, string Measure, Remedy Example) : Message;

    public sealed record SexCodesUnknown(string Column, IReadOnlyList<string> Codes, Remedy Example) : Message;

    public sealed record SexNotStated(string Column, Remedy Male, Remedy Female, Remedy Both) : Message;

    public sealed record SexNotInFile(Sex Asked, IReadOnlyCollection<Sex> Stated) : Message;

    public sealed record NumbersOverruleHeading(string Column, string Measure, Remedy Insist) : Message;

    public sealed record ChosenByNumbers(string Column, string Measure) : Message;

    public sealed record UnitFromSurvivors(string Column, double Per) : Message;

    public sealed record OtherColumnsOnly(Text Why, string AgeColumn, IReadOnlyList<string> Columns) : Message;

    public sealed record TooManyTables(int Limit) : Message;
}
