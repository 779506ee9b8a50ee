using System.Buffers;
using System.Text;
using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Writing;

/// <summary>
/// Writes items as CSV, a row for each age, with numbers unrounded. Safe on several threads at once.
/// A row is its keys and sex, its figures, its notes (any verdicts, warnings and error), and any late figures.
/// </summary>
/// <param name="semicolons">
/// With decimal commas and a byte-order mark, as Excel expects where the comma is the decimal mark.
/// </param>
public sealed class CsvReport(ReportLayout layout, bool semicolons)
{
    private static readonly SearchValues<char> NeedsQuotes = SearchValues.Create(",;\"\r\n\t");

    private readonly char separator = semicolons ? ';' : ',';
    private readonly byte[] emptyNotes =
    [
        .. Enumerable.Repeat((byte)(semicolons ? ';' : ','), layout.JudgedColumns.Count + 2),
    ];
    private readonly string[] earlyColumns = [.. layout.Columns.Except(layout.LateColumns)];

    public void WriteHeader(IBufferWriter<byte> output)
    {
        if (semicolons)
            output.Write(Encoding.UTF8.Preamble);

        // Programs read these names, so they are the same in every language.
        string[] notes = [.. layout.JudgedColumns.Select(name => name + "Verdict"), "warnings", "error"];
        var names = Join([.. layout.KeyNames, "sex", .. earlyColumns, .. notes, .. layout.LateColumns]);
        Encoding.UTF8.GetBytes($"{names}\n", output);
    }

    /// <summary>Runs for every row of a batch, so figures go straight into the output's own buffer.</summary>
    public void Write(ReportItem item, IBufferWriter<byte> output)
    {
        var keys = Encoding.UTF8.GetBytes(KeyFields(item));
        var early = ColumnsOf(item, earlyColumns);
        var late = ColumnsOf(item, layout.LateColumns);
        var longestFigures = layout.Columns.Count * (1 + ShortestNumber.LongestLength);

        // A table's notes stand once, on its first row.
        var hasNotes = item.Warnings.Count > 0 || item.Error is not null || item.Verdicts is not null;
        var notes = hasNotes ? Encoding.UTF8.GetBytes($"{separator}{NoteFields(item)}") : emptyNotes;

        // A failed table has no figures, but needs a row for its error.
        var rowCount = Math.Max(1, item.RowCount);
        for (var row = 0; row < rowCount; row++)
        {
            var line = output.GetSpan(keys.Length + longestFigures + notes.Length + 1);
            keys.CopyTo(line);
            var length = keys.Length + WriteFigures(early, row, line[keys.Length..]);

            notes.CopyTo(line[length..]);
            length += notes.Length;
            notes = emptyNotes;

            length += WriteFigures(late, row, line[length..]);
            line[length] = (byte)'\n';
            output.Advance(length + 1);
        }
    }

    private static double[]?[] ColumnsOf(ReportItem item, IReadOnlyList<string> names)
    {
        var columns = new double[]?[names.Count];
        for (var i = 0; i < columns.Length; i++)
            item.Columns.TryGetValue(names[i], out columns[i]);
        return columns;
    }

    /// <summary>A leading apostrophe stops a spreadsheet from running a user's text as a formula.</summary>
    private static string Escape(string text)
    {
        var startsLikeFormula = text.AsSpan().TrimStart(' ') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];
        var field = startsLikeFormula ? "'" + text : text;
        return field.AsSpan().ContainsAny(NeedsQuotes) ? Quoted(field) : field;
    }

    /// <summary>As in RFC 4180: within quotes, a quote is written twice.</summary>
    private static string Quoted(string field) => "\"" + field.Replace("\"", "\"\"") + "\"";

    /// <summary>Each figure follows a separator. A column that the item lacks, or a NaN, is an empty field.</summary>
    /// <returns>The bytes written.</returns>
    private int WriteFigures(double[]?[] columns, int row, Span<byte> output)
    {
        var length = 0;
        foreach (var column in columns)
        {
            output[length] = (byte)separator;
            length++;
            if (column is not null && !double.IsNaN(column[row]))
                length += ShortestNumber.Write(column[row], output[length..]);
        }

        if (semicolons)
            output[..length].Replace((byte)'.', (byte)',');
        return length;
    }

    private string KeyFields(ReportItem item)
    {
        var fields = new string[layout.KeyNames.Count + 1];
        for (var i = 0; i < layout.KeyNames.Count; i++)
            fields[i] = Escape(item.KeyValue(layout.KeyNames[i]));
        fields[^1] = item.Sex is { } sex ? Words.Of(sex) : "";
        return string.Join(separator, fields);
    }

    private string NoteFields(ReportItem item)
    {
        var warningCodes = string.Join(' ', item.Warnings.Select(warning => warning.Code).Distinct());
        var errorText = item.Error is { } error ? $"{error.Code}: {error.Message}" : "";
        var verdicts = layout.JudgedColumns.Select(name =>
            item.Verdicts?[name] is { } verdict ? Words.Of(verdict) : ""
        );
        return Join([.. verdicts, warningCodes, errorText]);
    }

    private string Join(IEnumerable<string> texts) => string.Join(separator, texts.Select(Escape));
}
