using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using LifeTableApi.Files.Reading.Faults;

namespace LifeTableApi.Files.Reading.Cells;

/// <summary>The sheets of an xlsx or xls file.</summary>
internal sealed class WorkbookSource : ICellSource
{
    private const int BytesInMegabyte = 1 << 20;

    private static readonly WorkbookSource Xlsx = new(isZipped: true, mostRows: 1_048_576);
    private static readonly WorkbookSource Xls = new(isZipped: false, mostRows: 65_536);

    private readonly bool isZipped;

    // What the format can hold. A damaged file may claim billions.
    private readonly int mostRows;

    static WorkbookSource() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private WorkbookSource(bool isZipped, int mostRows)
    {
        this.isZipped = isZipped;
        this.mostRows = mostRows;
    }

    /// <summary>An xlsx file starts as any zip archive does, and an xls file as any compound document.</summary>
    public static WorkbookSource? Recognise(ReadOnlySpan<byte> signature) =>
        signature switch
        {
            [0x50, 0x4B, 0x03, 0x04, ..] => Xlsx,
            [0xD0, 0xCF, 0x11, 0xE0, ..] => Xls,
            _ => null,
        };

    public IEnumerable<Sheet> Sheets(Stream stream)
    {
        using var reader = Guard(() => Open(stream));
        do
        {
            var name = Guard(() => reader.Name);
            if (name is not null)
                yield return new Sheet(name, Rows(reader, name));
        } while (Guard(reader.NextResult));
    }

    private IExcelDataReader Open(Stream stream)
    {
        var megabytes = UnpackedBytes(stream) / BytesInMegabyte;
        if (megabytes > FileLimits.UnpackedWorkbookMegabytes)
        {
            var reason = new CellMessages.WorkbookTooLarge(megabytes, FileLimits.UnpackedWorkbookMegabytes);
            throw new FileFaultException(FileFaultCode.FileTooLarge, reason);
        }

        stream.Position = 0;
        return ExcelReaderFactory.CreateReader(stream, new ExcelReaderConfiguration { LeaveOpen = true });
    }

    /// <summary>As a double, since the sizes that an archive claims can overflow a long.</summary>
    private double UnpackedBytes(Stream stream)
    {
        if (!isZipped)
            return stream.Length;

        using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        return archive.Entries.Sum(entry => (double)entry.Length);
    }

    private IEnumerable<Row> Rows(IExcelDataReader reader, string sheet)
    {
        CheckSize(reader, sheet);
        for (var number = 1; number <= mostRows && Guard(reader.Read); number++)
        {
            var cells = Guard(() => CellsOf(reader));
            if (cells.Length > 0)
                yield return new Row(number, cells);
        }
    }

    private void CheckSize(IExcelDataReader reader, string sheet)
    {
        var columns = reader.FieldCount;
        if (columns > FileLimits.Columns)
        {
            var reason = new CellMessages.TooManyColumns(Row: 1, columns, FileLimits.Columns);
            throw new FileFaultException(FileFaultCode.FileTooLarge, reason) { Sheet = sheet };
        }
        if ((long)columns * Math.Min(reader.RowCount, mostRows) > FileLimits.SheetCells)
        {
            var reason = new CellMessages.SheetTooLarge(reader.RowCount, columns, FileLimits.SheetCells);
            throw new FileFaultException(FileFaultCode.FileTooLarge, reason) { Sheet = sheet };
        }
    }

    private static Cell[] CellsOf(IExcelDataReader reader)
    {
        // From the right, so that the array ends at the last cell that holds anything.
        Cell[]? cells = null;
        for (var column = reader.FieldCount - 1; column >= 0; column--)
        {
            var cell = CellOf(reader.GetValue(column));
            if (cells is null && cell.IsEmpty)
                continue;

            cells ??= new Cell[column + 1];
            cells[column] = cell;
        }
        return cells ?? [];
    }

    private static Cell CellOf(object? value) =>
        value switch
        {
            null => Cell.Empty,
            double number => new Cell(number.ToString(CultureInfo.InvariantCulture), number),
            int number => new Cell(number.ToString(CultureInfo.InvariantCulture), number),
            DateTime date => new Cell(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
            _ => Cell.Trimmed(Convert.ToString(value, CultureInfo.InvariantCulture)),
        };

    /// <summary>
    /// A damaged workbook can raise almost any exception in the library, and all mean the same to the user.
    /// </summary>
    private static T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is not (FileFaultException or OperationCanceledException))
        {
            throw new FileFaultException(FileFaultCode.UnreadableFile, new CellMessages.WorkbookUnreadable());
        }
    }
}
