using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading;

/// <summary>Tells what the passes made of a file. What a fault keeps them from finding is left empty.</summary>
/// <param name="open">Gives a new seekable stream over the file.</param>
public sealed class Outliner(Func<Stream> open, ReadOptions options, CancellationToken cancellation)
{
    private const int MostSheets = 200;
    private const int MostColumns = 200;
    private const int MostValues = 10;
    private const int LongestText = 200;

    /// <summary>With the columns of the first block that has data, and no rows.</summary>
    public FileOutline OfFile() => OfFormat() with { Columns = ColumnsOf(RunsOf(options).FirstOrDefault()) };

    public FileOutline Of(FilePreview shown)
    {
        if (shown.Rows.Count == 0)
            return OfFormat();

        var runs = RunsAround(shown);
        return OfFormat() with { Rows = RolesOf(shown.Rows, runs), Columns = ColumnsOf(runs.FirstOrDefault()) };
    }

    /// <summary>The fault itself is reported by whatever reads the file for its tables.</summary>
    private static IEnumerable<T> UntilFault<T>(IEnumerable<T> items)
    {
        using var each = items.GetEnumerator();
        while (TryMove(each))
            yield return each.Current;

        static bool TryMove(IEnumerator<T> each)
        {
            try
            {
                return each.MoveNext();
            }
            catch (FileFaultException)
            {
                return false;
            }
        }
    }

    private static OutlineRow[] RolesOf(IReadOnlyList<PreviewRow> rows, List<Run> runs)
    {
        if (runs.Count == 0)
            return [];

        var withAges = runs.SelectMany(run => run.Rows)
            .Where(row => row.Label.Kind is not (AgeKind.None or AgeKind.Total));
        var data = withAges.Select(row => FileRowOf(row.Row)).ToHashSet();
        var lastData = data.DefaultIfEmpty().Max();
        var blocks = runs.Select(run => run.Block).Distinct().ToList();
        return [.. rows.Select(row => new OutlineRow(row.Number, RoleOf(row)))];

        RowRole RoleOf(PreviewRow row)
        {
            if (data.Contains(row.Number))
                return RowRole.Data;
            if (blocks.Exists(block => IsHeader(row, block)))
                return RowRole.Header;

            return row.Number < lastData && blocks.Exists(block => IsTitle(row, block))
                ? RowRole.Title
                : RowRole.Ignored;
        }
    }

    /// <summary>A row that was moved goes by where the file has its last value.</summary>
    private static int FileRowOf(Row row) => row.PlaceOf(row.Cells.Length - 1).Row;

    /// <summary>A preview cuts long rows short, so its cells may be only the start of the header's.</summary>
    private static bool IsHeader(PreviewRow row, Block block)
    {
        var start = string.Join('\t', row.Cells).TrimEnd('\t');
        return start.Length > 0 && $"\n{block.Roles.HeaderText}".Contains($"\n{start}", StringComparison.Ordinal);
    }

    private static bool IsTitle(PreviewRow row, Block block)
    {
        if (row.Cells.FirstOrDefault(text => text.Length > 0) is not { } first)
            return false;

        var line = Heading.Parse(first);
        var statesSexOrYear = line.IsOnlySexOrYear && (!line.IsTotal || block.Titles.IsTotal);
        return statesSexOrYear || block.Titles.Levels.Any(level => level.StartsWith(first, StringComparison.Ordinal));
    }

    private static OutlineColumn[] ColumnsOf(Run? run) =>
        run is null ? [] : [.. run.Block.Roles.All.Take(MostColumns).Select(column => Describe(column, run))];

    private static OutlineColumn Describe(HeadedColumn column, Run run)
    {
        var block = run.Block;
        var letter = CellNames.Letter(run.Rows[0].Row.PlaceOf(column.Index).Column);
        var headings = column.Headings.Select(cell => Shortened(cell.Heading.Text));
        var described = new OutlineColumn(letter, [.. headings], RoleOf(column.Index, block.Roles));
        return described.Role switch
        {
            ColumnRole.Age or ColumnRole.Ignored => described,
            ColumnRole.Values => described with { Measure = MeasureOf(column), Sex = column.Sex },
            _ => described with { Values = [.. block.Profile[column.Index].Texts.Take(MostValues).Select(Shortened)] },
        };
    }

    private static string Shortened(string text) => text.Length > LongestText ? text[..LongestText] : text;

    private static ColumnRole RoleOf(int column, ColumnRoles roles)
    {
        if (column == roles.Age.Index || roles.RepeatedAges.Contains(column))
            return ColumnRole.Age;

        var place = Array.FindIndex(roles.Keys, key => key.Index == column);
        if (place == roles.SexKey)
            return ColumnRole.Sex;
        if (place == roles.MeasureKey)
            return ColumnRole.Indicator;
        if (place >= 0)
            return ColumnRole.Key;

        return roles.Values.Any(values => values.Index == column) ? ColumnRole.Values : ColumnRole.Ignored;
    }

    private static string? MeasureOf(HeadedColumn column)
    {
        var likeliest = Enum.GetValues<Measure>().MaxBy(column.CertaintyOf);
        return column.CertaintyOf(likeliest) == Certainty.None ? null : ReadOptions.NameOf(likeliest);
    }

    private FileOutline OfFormat()
    {
        var sheets = UntilFault(new CellReader(open, options, cancellation).Sheets())
            .Select(sheet => sheet.Name)
            .OfType<string>();
        return new FileFormat(open, options, cancellation).Outline() with { Sheets = [.. sheets.Take(MostSheets)] };
    }

    private IEnumerable<Run> RunsOf(ReadOptions chosen) => UntilFault(new RunReader(open, chosen, cancellation).Read());

    /// <summary>Those that reach into the rows shown, and the next, whose titles may be among them.</summary>
    private List<Run> RunsAround(FilePreview shown)
    {
        List<Run> runs = [];
        foreach (var run in RunsOf(options with { Sheet = shown.Sheet }).Where(run => run.Rows.Count > 0))
        {
            if (FileRowOf(run.Rows[^1].Row) >= shown.Rows[0].Number)
                runs.Add(run);
            if (FileRowOf(run.Rows[0].Row) > shown.Rows[^1].Number)
                break;
        }
        return runs;
    }
}
