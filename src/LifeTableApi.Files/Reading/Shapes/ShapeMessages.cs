using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Reading.Shapes;

internal static class ShapeMessages
{
    public sealed record NoSuchColumn(string Column, IReadOnlyList<string> Headings) : Message;

    public sealed record NoSuchValue(string Column, string Value, IReadOnlyList<string> Values) : Message;

    public sealed record NoRowPassesFilters : Message;

    public sealed record AgesRunBothWays(int Row, string Column, Remedy Across, Remedy Down) : Message;

    public sealed record AgesChange(int Row, int FirstRow, Remedy Range) : Message;
}
