using System.Buffers;
using System.Text;
using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Writing;

/// <summary>
/// Writes items as CSV, a row for each age, with numbers unrounded. Safe on several threads at once.
/// A row is its keys and sex, its figures, and two fields of notes: warnings and error.
/// </summary>
/// <param name="semicolons">
/// With decimal commas and a byte-order mark, as Excel expects where the comma is the decimal mark.
/// </param>
public sealed class CsvReport(ReportLayout layout, bool semicolons)
{
    // A separator before each of the two notes, and the end of the line.
    private const int EmptyNotesLength = 3;

    private static readonly SearchValues<char> NeedsQuotes = SearchValues.Create(",;\"\r\n\t");

    private readonly char separator = semicolons ? ';' : ',';

    public void WriteHeader(IBufferWriter<byte> output)
    {
        if (semicolons)
            output.Write(Encoding.UTF8.Preamble);

        // Programs read these names, so they are the same in every language.
        var names = Join([.. layout.KeyNames, "sex", .. layout.Columns, "warnings", "error"]);
        Encoding.UTF8.GetBytes($"{names}\n", output);
    }

    /// <summary>Runs for every row of a batch, so figures go straight into the output's own buffer.</summary>
    public void Write(ReportItem item, IBufferWriter<byte> output)
    {
        var keys = Encoding.UTF8.GetBytes(KeyFields(item));
        var columns = layout.Columns.Select(item.Columns.GetValueOrDefault).ToArray();
        var longestLine = keys.Length + columns.Length * (1 + ShortestNumber.LongestLength) + EmptyNotesLength;
        var hasNotes = item.Warnings.Count > 0 || item.Error is not null;

        // A failed table has no figures, but needs a row for its error.
        var rowCount = Math.Max(1, item.RowCount);
        for (var row = 0; row < rowCount; row++)
        {
            var line = output.GetSpan(longestLine);
            keys.CopyTo(line);
            var length = keys.Length + WriteFigures(columns, row, line[keys.Length..]);

            // A table's notes stand once, on its first row.
            if (row == 0 && hasNotes)
            {
                output.Advance(length);
                Encoding.UTF8.GetBytes($"{separator}{NoteFields(item)}\n", output);
            }
            else
            {
                WriteEmptyNotes(line[length..]);
                output.Advance(length + EmptyNotesLength);
            }
        }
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

    private void WriteEmptyNotes(Span<byte> output)
    {
        output[0] = (byte)separator;
        output[1] = (byte)separator;
        output[2] = (byte)'\n';
    }

    private string KeyFields(ReportItem item)
    {
        var sexWord = item.Sex is { } sex ? Words.Of(sex) : "";
        return Join([.. layout.KeyNames.Select(item.KeyValue), sexWord]);
    }

    private string NoteFields(ReportItem item)
    {
        var warningCodes = string.Join(' ', item.Warnings.Select(warning => warning.Code).Distinct());
        var errorText = item.Error is { } error ? $"{error.Code}: {error.Message}" : "";
        return Join([warningCodes, errorText]);
    }

    private string Join(IEnumerable<string> texts) => string.Join(separator, texts.Select(Escape));
}
