using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace LifeTableApi.Files.Reading.Sources;

/// <summary>The sheets of an xlsx or xls file.</summary>
internal static class WorkbookSource
{
    static WorkbookSource() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static bool Recognises(ReadOnlySpan<byte> start) =>
        start is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static IEnumerable<Sheet> Sheets(Stream stream)
    {
        var zipped = stream.ReadByte() == 0x50;
        using var reader = Guard(() => Open(stream, zipped));
        do
        {
            var name = Guard(() => reader.Name);
            if (name is not null)
                yield return new(name, Rows(reader, name, zipped ? 1_048_576 : 65_536));
        } while (Guard(reader.NextResult));
    }

    private static IExcelDataReader Open(Stream stream, bool zipped)
    {
        double size = stream.Length;
        if (zipped)
        {
            using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            size = archive.Entries.Sum(entry => (double)entry.Length);
        }
        if (size > FileLimits.UnpackedWorkbookBytes)
        {
            throw new FileFaultException(
                FileFaultCode.FileTooLarge,
                $"The workbook unpacks to {size / (1 << 20):0} MB, above the limit of {FileLimits.UnpackedWorkbookBytes >> 20} MB. Save it as CSV, or split it.",
                $"El libro ocupa {size / (1 << 20):0} MB descomprimido, más que el límite de {FileLimits.UnpackedWorkbookBytes >> 20} MB. Guárdelo como CSV o divídalo."
            );
        }
        stream.Position = 0;
        return ExcelReaderFactory.CreateReader(stream, new() { LeaveOpen = true });
    }

    /// <param name="mostRows">What the format can hold. A damaged file may claim billions.</param>
    private static IEnumerable<Row> Rows(IExcelDataReader reader, string sheet, int mostRows)
    {
        if (reader.FieldCount > FileLimits.Columns)
            throw TextSource.TooManyColumns(sheet, 1, reader.FieldCount);
        if ((long)reader.FieldCount * Math.Min(reader.RowCount, mostRows) > FileLimits.SheetCells)
        {
            throw new FileFaultException(
                FileFaultCode.FileTooLarge,
                $"The sheet spans {reader.RowCount} rows by {reader.FieldCount} columns, above the limit of {FileLimits.SheetCells} cells. Delete any stray cells far from the data.",
                $"La hoja abarca {reader.RowCount} filas por {reader.FieldCount} columnas, más que el límite de {FileLimits.SheetCells} celdas. Elimine las celdas sueltas lejos de los datos."
            )
            {
                Sheet = sheet,
            };
        }
        for (var number = 1; number <= mostRows && Guard(reader.Read); number++)
        {
            var cells = Guard(() => CellsOf(reader));
            if (cells is not null)
                yield return new(number, cells);
        }
    }

    /// <summary>Null for an empty row.</summary>
    private static Cell[]? CellsOf(IExcelDataReader reader)
    {
        Cell[]? cells = null;
        for (var i = reader.FieldCount - 1; i >= 0; i--)
        {
            Cell cell = reader.GetValue(i) switch
            {
                null => Cell.Empty,
                double number => new(number.ToString(CultureInfo.InvariantCulture), number),
                int number => new(number.ToString(CultureInfo.InvariantCulture), number),
                DateTime date => new(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
                var other => new(Cell.Trim(Convert.ToString(other, CultureInfo.InvariantCulture)).ToString()),
            };
            if (cells is null && cell.IsEmpty)
                continue;
            (cells ??= new Cell[i + 1])[i] = cell;
        }
        return cells;
    }

    /// <summary>A damaged workbook can raise almost any exception in the library, and all mean the same to the user.</summary>
    private static T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is not (FileFaultException or OperationCanceledException))
        {
            throw new FileFaultException(
                FileFaultCode.UnreadableFile,
                $"The file looks like a workbook but can't be opened. It may be damaged, protected by a password, or in another format. Save it again as xlsx or CSV.",
                $"El archivo parece un libro, pero no se puede abrir. Puede estar dañado, protegido con contraseña o en otro formato. Guárdelo de nuevo como xlsx o CSV."
            );
        }
    }
}
