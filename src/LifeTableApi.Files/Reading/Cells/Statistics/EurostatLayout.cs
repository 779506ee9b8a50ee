using System.Text.RegularExpressions;

namespace LifeTableApi.Files.Reading.Cells.Statistics;

/// <summary>
/// Eurostat's TSV. The first cell of a line lists its codes, and the header's names the dimension that runs across
/// after a backslash, as in <c>freq,sex,age,geo\TIME_PERIOD</c>. Letters after a value are its flags.
/// </summary>
internal sealed partial class EurostatLayout : ICodedLayout
{
    private readonly Cell[] across;

    public EurostatLayout(Row header)
    {
        Columns = [.. header[0].Text.Split(',', '\\').Select(id => new CodedColumn(id, id))];
        across = header.Cells[1..];
    }

    public IReadOnlyList<CodedColumn> Columns { get; }

    public static bool Recognises(string sample) => HeaderStart().IsMatch(sample);

    public string HeadingOf(Row firstLine) => Cube.PlainHeading;

    public IEnumerable<Cell[]> Observations(Row line)
    {
        var codes = Array.ConvertAll(line[0].Text.Split(','), code => Cell.Trimmed(code));
        if (codes.Length != Columns.Count - 1 || line.Cells.Length > across.Length + 1)
            throw Damage.Unreadable(new StatisticsMessages.LineUnlikeHeader(line.Number));

        for (var i = 0; i < across.Length; i++)
            yield return [.. codes, across[i], ValueOf(line[i + 1].Text)];
    }

    private static Cell ValueOf(string text) =>
        text is "" or [':', ..] ? Cube.Missing : Cell.OfStored(Flags().Replace(text, ""));

    [GeneratedRegex(@"\A\w+(,\w+)+\\\w+ *\t *\w")]
    private static partial Regex HeaderStart();

    [GeneratedRegex(@"(?<=[0-9]) *[a-zA-Z@|]+$")]
    private static partial Regex Flags();
}
