using LifeTableApi.Files.Reading.Faults;
using Sylvan.Data.Csv;

namespace LifeTableApi.Files.Reading.Cells;

/// <summary>Cuts text into rows at a known separator. Every line of a large file passes through here.</summary>
internal static class TextRows
{
    public const int BufferLength = 1 << 16;

    // Control characters that text doesn't hold. With them as its delimiter and quote, the library leaves lines whole.
    private const char NoDelimiter = '\u001F';
    private const char NoQuote = '\u001E';

    private const int SmallNumberDigits = 3;

    private static readonly string[] SmallNumbers =
    [
        .. Enumerable.Range(0, 1000).Select(number => number.ToString(CultureInfo.InvariantCulture)),
    ];

    public static IEnumerable<Row> Read(TextReader text, TextLayout layout, RowSkimmer skimmer) =>
        Cut(text, layout, skimmer, FileLimits.Columns);

    /// <summary>For trying a separator, where too many columns are no fault.</summary>
    public static IEnumerable<Row> OfSample(string sample, TextLayout layout) =>
        Cut(new StringReader(sample), layout, new RowSkimmer(), mostColumns: int.MaxValue);

    private static IEnumerable<Row> Cut(TextReader text, TextLayout layout, RowSkimmer skimmer, int mostColumns)
    {
        var isSpaced = layout.Separator == Separators.Blanks;
        var format = isSpaced ? Format(NoDelimiter, NoQuote) : Format(layout.Separator, quote: '"');
        using var csv = Open(text, format);

        // Made once, outside the loop.
        RawFields fields = column => column < csv.RowFieldCount ? csv.GetFieldSpan(column) : [];

        var previous = new Row(0, []);
        for (var number = 1; ReadLine(csv, number); number++)
        {
            var maySkip = !isSpaced && csv.RowFieldCount <= mostColumns;
            if (maySkip && skimmer.Skips?.Invoke(fields) == true)
                continue;

            var cells = isSpaced ? SpacedLine.Split(csv.GetString(0)) : CellsOf(csv, previous);
            if (cells.Length == 0 || number < layout.FirstRow)
                continue;
            if (number == layout.ShortHeaderRow)
                cells = [Cell.Empty, .. cells];
            if (cells.Length > mostColumns)
            {
                var reason = new CellMessages.TooManyColumns(number, cells.Length, mostColumns);
                throw new FileFaultException(FileFaultCode.FileTooLarge, reason);
            }

            var row = new Row(number, cells);
            yield return row;
            previous = row;
        }
    }

    private static CsvDataReaderOptions Format(char delimiter, char quote) =>
        new()
        {
            Delimiter = delimiter,
            Quote = quote,
            Escape = quote,
            HasHeaders = false,
            CsvStyle = CsvStyle.Lax,
            Comment = '\0',
            BufferSize = BufferLength,
            MaxBufferSize = FileLimits.LineLength,
        };

    private static Cell[] CellsOf(CsvDataReader csv, Row previous)
    {
        var cells = new Cell[csv.RowFieldCount];
        var usedLength = 0;
        for (var column = 0; column < cells.Length; column++)
        {
            var text = Cell.Trim(csv.GetFieldSpan(column));
            cells[column] = new Cell(SharedString(text, above: previous[column].Text));
            if (!text.IsEmpty)
                usedLength = column + 1;
        }
        return usedLength == cells.Length ? cells : cells[..usedLength];
    }

    /// <summary>Keys and ages repeat down a long file, so they share their strings.</summary>
    private static string SharedString(ReadOnlySpan<char> text, string above)
    {
        if (text.SequenceEqual(above))
            return above;

        // A sign or a leading zero would be lost.
        if (text.Length > SmallNumberDigits || text is not [>= '1' and <= '9', ..])
            return text.ToString();

        var number = 0;
        foreach (var character in text)
        {
            if (!char.IsAsciiDigit(character))
                return text.ToString();
            number = 10 * number + (character - '0');
        }
        return SmallNumbers[number];
    }

    /// <summary>The library reads the first line at once.</summary>
    private static CsvDataReader Open(TextReader text, CsvDataReaderOptions format)
    {
        try
        {
            return CsvDataReader.Create(text, format);
        }
        catch (CsvFormatException fault)
        {
            throw Described(fault, row: 1);
        }
    }

    private static bool ReadLine(CsvDataReader csv, int row)
    {
        try
        {
            return csv.Read();
        }
        catch (CsvFormatException fault)
        {
            throw Described(fault, row);
        }
    }

    private static FileFaultException Described(CsvFormatException fault, int row) =>
        fault is CsvRecordTooLargeException
            ? new(FileFaultCode.FileTooLarge, new CellMessages.RowTooLong(row, FileLimits.LineLength))
            : new(FileFaultCode.UnreadableFile, new CellMessages.RowIsNotCsv(row));
}
