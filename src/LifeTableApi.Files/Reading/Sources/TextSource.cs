using System.Text;
using LifeTableApi.Files.Reading.Vocabulary;
using Sylvan.Data.Csv;

namespace LifeTableApi.Files.Reading.Sources;

/// <summary>The rows of a delimited or space-aligned text file.</summary>
internal sealed class TextSource
{
    private const int SampleLength = 1 << 16;

    private static readonly string[] SmallNumbers =
    [
        .. Enumerable.Range(0, 1000).Select(number => number.ToString(CultureInfo.InvariantCulture)),
    ];

    private readonly Encoding encoding;
    private readonly bool encodingAssumed;
    private readonly char separator;

    public TextSource(Stream stream, ReadOptions options)
    {
        (encoding, encodingAssumed) = options.Encoding is { } given ? (given, false) : TextEncoding.Detect(stream);
        stream.Position = 0;
        using var reader = Reader(stream);
        var buffer = new char[SampleLength];
        var sample = new string(buffer, 0, reader.ReadBlock(buffer));
        if (
            sample.TrimEnd('\0').Contains('\0')
            || sample.StartsWith("%PDF", StringComparison.Ordinal)
            || sample.Contains("<table", StringComparison.OrdinalIgnoreCase)
            || sample.StartsWith("<?xml", StringComparison.Ordinal)
        )
        {
            throw new FileFaultException(
                FileFaultCode.UnreadableFile,
                $"The file is not CSV, text, xlsx or xls. If it opens in a spreadsheet, save it from there as xlsx or CSV.",
                $"El archivo no es CSV, texto, xlsx ni xls. Si se abre en una hoja de cálculo, guárdelo desde allí como xlsx o CSV."
            );
        }
        separator = options.Separator ?? FindSeparator(sample);
    }

    public Sheet Sheet(Stream stream)
    {
        var skimmer = new RowSkimmer();
        return new(null, Rows(Reader(stream), separator, skimmer), encodingAssumed ? encoding.WebName : null, skimmer);
    }

    public static FileFaultException TooManyColumns(string? sheet, int row, int count) =>
        new(
            FileFaultCode.FileTooLarge,
            $"Row {row} has {count} columns, above the limit of {FileLimits.Columns}. Put the tables below one another, with a key column.",
            $"La fila {row} tiene {count} columnas, más que el límite de {FileLimits.Columns}. Ponga las tablas una bajo otra, con una columna clave."
        )
        {
            Sheet = sheet,
        };

    private StreamReader Reader(Stream stream) =>
        new(stream, encoding, detectEncodingFromByteOrderMarks: true, SampleLength, leaveOpen: true);

    /// <summary>Blanks come last, as they also split "5 a 9".</summary>
    private static char FindSeparator(string sample)
    {
        if (sample.Length == SampleLength && sample.LastIndexOfAny(['\n', '\r']) is > 0 and var end)
            sample = sample[..end];
        var (best, score) = "\t;,|"
            .Select(candidate => (candidate, Score: Score(sample, candidate)))
            .MaxBy(pair => pair.Score);
        return score > 0 ? best
            : Score(sample, ' ') > 0 ? ' '
            : "\t;,".MaxBy(candidate => sample.Count(c => c == candidate));
    }

    /// <summary>How cleanly a separator cuts rows into an age and numbers.</summary>
    private static int Score(string sample, char separator)
    {
        static bool IsAge(Cell cell) => AgeLabels.Parse(cell.Text).Kind == AgeKind.Age;
        static bool IsClean(Cell cell) => cell.IsNumber || IsAge(cell);

        // It still holds another separator, or several numbers run together.
        static bool IsMiscut(Cell cell) =>
            cell.Text.AsSpan().ContainsAny("\t;|")
            || (char.IsAsciiDigit(cell.Text[0]) && cell.Text.Count(c => c is '.' or ',' or ' ') > 1 && !IsClean(cell));

        var dataRows = Rows(new StringReader(sample), separator, null)
            .Take(300)
            .Select(row => Array.FindAll(row.Cells, cell => cell.Text.Any(char.IsAsciiDigit)))
            .Where(cells => cells.Count(IsClean) >= 2 && cells.Any(IsAge))
            .ToList();
        return dataRows.Count < 2 ? 0 : dataRows.Sum(cells => cells.Count(IsClean) - 3 * cells.Count(IsMiscut));
    }

    /// <param name="skimmer">Null when only trying a separator, where too many columns are no fault.</param>
    private static IEnumerable<Row> Rows(TextReader text, char separator, RowSkimmer? skimmer)
    {
        var options = new CsvDataReaderOptions
        {
            HasHeaders = false,
            CsvStyle = CsvStyle.Lax,
            Comment = '\0',
            BufferSize = SampleLength,
            MaxBufferSize = FileLimits.LineLength,

            // Space-aligned lines are taken whole, and split afterwards.
            Delimiter = separator == ' ' ? '\u001F' : separator,
            Quote = separator == ' ' ? '\u001E' : '"',
            Escape = separator == ' ' ? '\u001E' : '"',
        };
        using var csv = Guard(() => CsvDataReader.Create(text, options), 1);
        Func<bool> read = csv.Read;
        RowSkimmer.Fields fields = column => column < csv.RowFieldCount ? csv.GetFieldSpan(column) : [];
        var previous = new Row(0, []);
        for (var number = 1; Guard(read, number); number++)
        {
            if (
                separator != ' '
                && csv.RowFieldCount <= FileLimits.Columns
                && skimmer?.Consumes?.Invoke(fields) == true
            )
            {
                continue;
            }
            var cells = separator == ' ' ? SpacedLine.Split(csv.GetString(0)) : CellsOf(csv, previous);
            if (cells.Length > FileLimits.Columns && skimmer is not null)
                throw TooManyColumns(null, number, cells.Length);
            if (cells.Length > 0)
                yield return previous = new(number, cells);
        }
    }

    /// <summary>Keys and ages repeat down a long file, so they share their strings.</summary>
    private static Cell[] CellsOf(CsvDataReader csv, Row previous)
    {
        var (cells, count) = (new Cell[csv.RowFieldCount], 0);
        for (var i = 0; i < cells.Length; i++)
        {
            var text = Cell.Trim(csv.GetFieldSpan(i));
            var above = previous[i].Text;
            cells[i] = new(
                text.SequenceEqual(above) ? above
                : text.Length <= 3 && uint.TryParse(text, out var small) && text[0] > '0' ? SmallNumbers[small]
                : text.ToString()
            );
            if (!text.IsEmpty)
                count = i + 1;
        }
        return count == cells.Length ? cells : cells[..count];
    }

    private static T Guard<T>(Func<T> read, int row)
    {
        try
        {
            return read();
        }
        catch (CsvRecordTooLargeException)
        {
            throw new FileFaultException(
                FileFaultCode.FileTooLarge,
                $"Row {row} is longer than the limit of {FileLimits.LineLength} characters. Look there for a quote that is never closed.",
                $"La fila {row} supera el límite de {FileLimits.LineLength} caracteres. Busque allí unas comillas sin cerrar."
            );
        }
        catch (CsvFormatException)
        {
            throw new FileFaultException(
                FileFaultCode.UnreadableFile,
                $"Row {row} is not valid CSV. Check its quotes.",
                $"La fila {row} no es CSV válido. Revise sus comillas."
            );
        }
    }
}
