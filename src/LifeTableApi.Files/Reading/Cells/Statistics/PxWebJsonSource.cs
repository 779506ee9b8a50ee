using System.Text.Json;
using System.Text.RegularExpressions;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Faults;

namespace LifeTableApi.Files.Reading.Cells.Statistics;

/// <summary>The "json" answer of PxWeb's API: a list of columns, and for each row its codes and its values.</summary>
internal sealed partial class PxWebJsonSource(TextFile file) : ICellSource
{
    private static readonly Message Unreadable = new StatisticsMessages.PxWebJsonUnreadable();

    public static bool Recognises(string sample) => Opening().IsMatch(sample);

    public IEnumerable<Sheet> Sheets(Stream stream)
    {
        var text = file.ReadAll(stream);
        WholeFile.RequireAtMost(FileLimits.JsonValues, marks: ",[{", text);

        var root = Damage.Guard(() => JsonElement.Parse(text), Unreadable);
        var rows = Damage.GuardEach(RowsOf(root), Unreadable);
        yield return new Sheet(null, rows) { AssumedEncoding = file.AssumedEncoding };
    }

    private static IEnumerable<Row> RowsOf(JsonElement root)
    {
        var columns = root.GetProperty("columns");
        if (columns.GetArrayLength() > FileLimits.Columns)
            throw Damage.Unreadable(Unreadable);

        Cell[] header = [.. columns.EnumerateArray().Select(column => Label(column.GetProperty("text")))];
        var number = 1;
        yield return new Row(number++, header);

        foreach (var line in root.GetProperty("data").EnumerateArray())
        {
            var codes = line.GetProperty("key").EnumerateArray().Select(Label);
            var values = line.GetProperty("values").EnumerateArray().Select(Cube.ValueOf);
            Cell[] cells = [.. codes, .. values];
            if (cells.Length != header.Length)
                throw Damage.Unreadable(Unreadable);

            yield return new Row(number++, cells);
        }
    }

    private static Cell Label(JsonElement text) => Cell.Trimmed(text.ToString());

    [GeneratedRegex("""^ \s* \{ \s* "columns" \s*:\s* \[ \s* \{ \s* "code" """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Opening();
}
