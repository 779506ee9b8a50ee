using System.Text.RegularExpressions;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Reading.Cells;

/// <summary>The one sheet of a delimited or space-aligned text file.</summary>
internal sealed partial class TextSource(TextFile file, TextLayout layout) : ICellSource
{
    /// <summary>Finds the separator, unless the options or the file's first line give it.</summary>
    public static TextSource Recognise(TextFile file, ReadOptions options)
    {
        if (IsAnotherFormat(file.Sample))
            throw Damage.Unreadable(new CellMessages.UnknownFormat());

        var lines = file.WholeLines;
        var declaration = SeparatorLine().Match(lines);
        char? declared = declaration.Success ? declaration.Groups["separator"].Value[0] : null;
        var separator = options.Separator ?? declared ?? Separators.Find(lines);

        var layout = new TextLayout(separator) { FirstRow = declaration.Success ? 2 : 1 };
        return new TextSource(file, layout with { ShortHeaderRow = RowNames.ShortHeaderRow(lines, layout) });
    }

    public IEnumerable<Sheet> Sheets(Stream stream)
    {
        var skimmer = new RowSkimmer();
        yield return new Sheet(Name: null, TextRows.Read(file.Reader(stream), layout, skimmer))
        {
            AssumedEncoding = file.AssumedEncoding,
            Skimmer = skimmer,
        };
    }

    /// <summary>Binary data, PDF or XML.</summary>
    private static bool IsAnotherFormat(string sample) =>
        sample.TrimEnd('\0').Contains('\0')
        || sample.StartsWith("%PDF", StringComparison.Ordinal)
        || sample.StartsWith("<?xml", StringComparison.Ordinal);

    /// <summary>The first line by which a file tells Excel its separator.</summary>
    [GeneratedRegex("""\A"?sep[ ]*=[ ]*(?<separator>[\t;,|:^~])"?[ ;,]*[\r\n]""", RegexOptions.IgnoreCase)]
    private static partial Regex SeparatorLine();
}
