using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Reading.Cells;

internal static class CellMessages
{
    public sealed record UnknownFormat : Message;

    public sealed record TooManyColumns(int Row, int Columns, int Limit) : Message;

    public sealed record RowTooLong(int Row, int Limit) : Message;

    public sealed record RowIsNotCsv(int Row) : Message;

    public sealed record WorkbookTooLarge(double Megabytes, int Limit) : Message;

    public sealed record SheetTooLarge(int Rows, int Columns, long Limit) : Message;

    public sealed record WorkbookUnreadable : Message;
}
