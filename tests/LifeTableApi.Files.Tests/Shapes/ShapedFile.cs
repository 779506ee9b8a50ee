using System.Text;
using System.Text.RegularExpressions;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Tests.Shapes;

internal static partial class ShapedFile
{
    public static List<RawTable> TablesIn(string text, Measure measure, ReadOptions? options = null)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        var given = options ?? new ReadOptions();
        var withSex = NamesSex().IsMatch(text) ? given : given with { Sex = Sex.Both };
        var file = new DataFile(() => new MemoryStream(bytes), measure, holdsOnlyThis: true, withSex, default);
        return [.. file.Tables()];
    }

    /// <summary>Each table on a line, as in "Male North 0=9 1=4".</summary>
    public static string[] Read(string text, Measure measure = Measure.Deaths, ReadOptions? options = null) =>
        [.. TablesIn(text, measure, options).Select(Describe)];

    private static string Describe(RawTable table)
    {
        var series = table.Read(new WarningLog());
        var values = series.Ages.Zip(series.Values, (age, value) => FormattableString.Invariant($"{age}={value}"));
        var sex = table.Sex == Sex.Both ? null : table.Sex.ToString();
        return string.Join(' ', [sex, .. table.Key.Select(part => part.Value), .. values]).Trim();
    }

    [GeneratedRegex("male|men|boys", RegexOptions.IgnoreCase)]
    private static partial Regex NamesSex();
}
