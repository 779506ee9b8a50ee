using System.Buffers;
using System.Text;
using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Writing;

/// <summary>Writes items as CSV, a row for each age, with numbers unrounded. Safe on several threads at once.</summary>
/// <param name="semicolons">With decimal commas and a byte-order mark, as Excel expects where the comma is the decimal mark.</param>
public sealed class CsvReport(ReportLayout layout, bool semicolons)
{
    private static readonly SearchValues<char> NeedsQuotes = SearchValues.Create(",;\"\r\n\t");

    private readonly char separator = semicolons ? ';' : ',';

    public void WriteHeader(IBufferWriter<byte> output)
    {
        if (semicolons)
            output.Write(Encoding.UTF8.Preamble);
        Encoding.UTF8.GetBytes(
            Join([.. layout.KeyNames, "sex", .. layout.Columns, "warnings", "error"]) + "\n",
            output
        );
    }

    public void Write(ReportItem item, IBufferWriter<byte> output)
    {
        var lead = Encoding.UTF8.GetBytes(
            Join([.. layout.KeyNames.Select(item.KeyValue), item.Sex is { } sex ? Words.Of(sex) : ""])
        );
        var columns = layout.Columns.Select(item.Columns.GetValueOrDefault).ToArray();
        for (var row = 0; row < Math.Max(1, item.RowCount); row++)
        {
            var line = output.GetSpan(lead.Length + columns.Length * (ShortestNumber.LongestLength + 1) + 3);
            lead.CopyTo(line);
            var length = lead.Length;
            foreach (var column in columns)
            {
                line[length++] = (byte)separator;
                if (column is not null && !double.IsNaN(column[row]))
                    length += ShortestNumber.Write(column[row], line[length..]);
            }
            if (semicolons)
                line[lead.Length..length].Replace((byte)'.', (byte)',');
            line[length++] = (byte)separator;

            // A table's warnings and error stand once, on its first row.
            if (row == 0 && (item.Warnings.Count > 0 || item.Error is not null))
            {
                output.Advance(length);
                var error = item.Error is { } fault ? $"{fault.Code}: {fault.Message}" : "";
                Encoding.UTF8.GetBytes(
                    Join([string.Join(' ', item.Warnings.Select(warning => warning.Code).Distinct()), error]) + "\n",
                    output
                );
                continue;
            }
            (line[length], line[length + 1]) = ((byte)separator, (byte)'\n');
            output.Advance(length + 2);
        }
    }

    private string Join(IEnumerable<string> texts) => string.Join(separator, texts.Select(Escape));

    /// <summary>A leading apostrophe stops a spreadsheet from running a user's text as a formula.</summary>
    private static string Escape(string text)
    {
        if (text.AsSpan().TrimStart(' ') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..])
            text = "'" + text;
        return text.AsSpan().ContainsAny(NeedsQuotes) ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }
}
