using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Reading.Cells;

internal static class CellMessages
{
    public sealed record TooManyColumns(int Row, int Columns, int Limit) : Message;

    public sealed record RowTooLong(int Row, int Limit) : Message;

    public sealed record RowIsNotCsv(int Row) : Message;

    public sealed record WorkbookTooLarge(double Megabytes, int Limit) : Message;

    public sealed record SheetTooLarge(int Rows, int Columns, long Limit) : Message;

    public sealed record UnknownFormat : Message;

    public sealed record UnpacksTooLarge(int Limit) : Message;

    public sealed record TooLargeToHold(int Limit) : Message;

    public sealed record TooManyEntries(int Limit) : Message;

    public sealed record TooManyRows(int Limit) : Message;

    public sealed record NestedTooDeep(int Limit) : Message;

    public sealed record ArchiveUnreadable : Message;

    public sealed record ArchiveEncrypted : Message;

    public sealed record ArchiveHasNoData : Message;

    public sealed record EntriesSkipped(IReadOnlyList<string> Entries) : Message;

    public sealed record HiddenSheetsSkipped(IReadOnlyList<string> Sheets, Remedy ReadOne) : Message;

    public sealed record WebPageUnreadable : Message;

    public sealed record WorkbookUnreadable : Message;

    public sealed record ReadingTooSlow(int Seconds) : Message;

    public sealed record TooManySheets(int Limit) : Message;

    public sealed record TooMuchToHold : Message;

    public sealed record TextTooLong(int Limit) : Message;
}
