using System.Text;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Tests;

internal static class TextFile
{
    /// <summary>A file of males, from its lines.</summary>
    public static DataFile Of(Measure measure, IEnumerable<string> lines, YearSpan? span = null)
    {
        var bytes = Encoding.UTF8.GetBytes(string.Join('\n', lines));
        var options = new ReadOptions { Sex = Sex.Male, YearSpan = span };
        return new DataFile(
            () => new MemoryStream(bytes),
            measure,
            holdsOnlyThis: true,
            options,
            CancellationToken.None
        );
    }

    /// <summary>A long file of counts, with the same small table for each value of one key.</summary>
    public static DataFile Keyed(Measure measure, string key, params string[] values)
    {
        string[] rows = ["0-4;90", "5-9;80", "10-14;75", "15+;300"];
        var lines = values.SelectMany(value => rows.Select(row => $"{value};{row}"));
        return Of(measure, [$"{key};Age;{measure}", .. lines]);
    }
}
