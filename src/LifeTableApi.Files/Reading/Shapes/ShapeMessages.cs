using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Reading.Shapes;

internal static class ShapeMessages
{
    public sealed record NoSuchColumn(string Column, IReadOnlyList<string> Headings) : Message;

    public sealed record NoSuchValue(string Column, string Value, IReadOnlyList<string> Values) : Message;

    public sealed record NoRowPassesFilters : Message;

    public sealed record AgesRunBothWays(int Row, string Column, Remedy Across, Remedy Down) : Message;

    public sealed record AgesChange(int Row, int FirstRow, Remedy Range) : Message;

    public sealed record RowsCounted(IReadOnlyList<string> Columns, Remedy Keys) : Message;

    public sealed record WeightsSummed(string Weight, IReadOnlyList<string> Columns) : Message;

    public sealed record RowsMayBeDeaths(string Column, Remedy Count, Remedy Weight, Remedy Groups) : Message;

    public sealed record NoWeightColumn(string Column) : Message;

    public sealed record RecordHasNoAge(string Cell, string Text, Remedy Unknown) : Message;

    public sealed record BadWeight(string Cell, string Text) : Message;

    public sealed record TooManyGroups(Remedy Keys) : Message;

    public sealed record LettersMeanEither(Remedy Spanish, Remedy Dutch) : Message;

    public sealed record HiddenHeaderLeftOut(int Row) : Message;
}
