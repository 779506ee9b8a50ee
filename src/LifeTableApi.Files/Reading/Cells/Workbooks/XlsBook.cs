using System.Text;
using ExcelDataReader;
using LifeTableApi.Files.Reading.Faults;

namespace LifeTableApi.Files.Reading.Cells.Workbooks;

/// <summary>An Excel 97-2003 file.</summary>
internal static class XlsBook
{
    // What the format can hold. A damaged file may claim billions, and the library would walk them all.
    private const int MostRows = 65_536;
    private const int MostColumns = 256;

    static XlsBook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>As any compound document does.</summary>
    public static bool Starts(ReadOnlySpan<byte> start) => start is [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static Book Sheets(Stream stream)
    {
        var file = WholeFile.Seekable(stream) ?? stream;
        WorkbookSource.CheckSize((double)file.Length / FileLimits.Megabyte);

        var reader = ExcelReaderFactory.CreateReader(file, new ExcelReaderConfiguration { LeaveOpen = true });
        var hidden = SheetsOf(reader).Where(sheet => sheet.IsHidden).Select(sheet => sheet.Name).ToList();
        reader.Reset();
        return new Book(hidden, SheetsThenClose(reader));
    }

    private static IEnumerable<BookSheet> SheetsThenClose(IExcelDataReader reader)
    {
        using (reader)
        {
            foreach (var sheet in SheetsOf(reader))
                yield return sheet;
        }
    }

    private static IEnumerable<BookSheet> SheetsOf(IExcelDataReader reader)
    {
        do
        {
            if (reader.Name is { } name)
                yield return new BookSheet(name, reader.VisibleState is "hidden" or "veryhidden", Rows(reader, name));
        } while (reader.NextResult());
    }

    private static IEnumerable<BookRow> Rows(IExcelDataReader reader, string sheet)
    {
        // A writer may state one column too many, since the format asks for the one after the last.
        if (reader.RowCount is < 0 or > MostRows || reader.FieldCount > MostColumns + 1)
            throw Damage.Unreadable(new CellMessages.WorkbookUnreadable());

        var row = new RowBuilder(sheet);
        while (row.Number < MostRows && reader.Read())
        {
            row.Start(row.Number + 1);
            for (var column = 0; column < reader.FieldCount; column++)
                row.Set(column, CellOf(reader, column));

            if (row.HasCells)
                yield return new BookRow(row.Take(), IsHidden: reader.RowHeight == 0);
        }
    }

    private static Cell CellOf(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => Cell.Empty,
            double number => Styled(number, reader.GetNumberFormatString(column)),
            int number => Styled(number, reader.GetNumberFormatString(column)),
            DateTime date => Cell.Of(date),
            var other => Cell.Trimmed(Convert.ToString(other, CultureInfo.InvariantCulture)),
        };

    private static Cell Styled(double number, string? format)
    {
        var isPercent = format is not null && format.Contains('%') && NumberFormats.Of(format) == NumberStyle.Percent;
        return isPercent ? Cell.OfPercent(number) : Cell.Of(number);
    }
}
