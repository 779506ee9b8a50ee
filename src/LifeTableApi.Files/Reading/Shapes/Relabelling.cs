using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Shapes;

/// <summary>The options <c>label.TEXT</c>: writes each label's meaning in its place.</summary>
internal sealed class Relabelling : IShapeStep
{
    private readonly Dictionary<string, string> meanings = [];

    // A label that is a number counts only in these, since elsewhere it may be a value.
    private readonly int lastHeaderRow;
    private readonly int? ageColumn;
    private readonly HashSet<int> keyColumns;

    private Relabelling(SheetView view)
    {
        foreach (var label in view.Options.Labels)
            meanings[Folding.Fold(label.Text)] = label.Meaning;

        var across = AgeHeader.Find(view);
        var header = view.Rows.TakeWhile(row => row.Number <= across?.LastRow || !IsData(row)).ToList();
        lastHeaderRow = header.LastOrDefault().Number;
        ageColumn = across is null ? view.AgeColumn : null;
        keyColumns =
        [
            .. Enumerable.Range(0, view.Width).Where(column => header.Exists(row => HeadsCodes(row[column]))),
        ];
    }

    /// <summary>The labels that some cell has had so far, folded.</summary>
    public HashSet<string> Matched { get; } = [];

    public static IShapeStep? For(SheetView view) => view.Options.Labels.Count > 0 ? new Relabelling(view) : null;

    public IEnumerable<Row> Apply(IEnumerable<Row> rows)
    {
        HashSet<int> ignoredColumns = [];
        var isInIgnoredBlock = false;
        foreach (var row in rows)
        {
            var relabelled = Relabel(row, out var ignored);
            if (!row.HasSeveralTexts)
                isInIgnoredBlock = ignored.Count > 0 && !IsAge(row);

            // What is ignored is the column under a heading, the block under a lone label, or else the row.
            var isHeader = row.Number <= lastHeaderRow && row.HasSeveralTexts;
            if (isHeader)
                ignoredColumns.UnionWith(ignored);
            else if (ignored.Count > 0 || isInIgnoredBlock)
                continue;

            var kept = row.HasSeveralTexts ? relabelled.Without(ignoredColumns.Contains) : relabelled;
            if (kept.Cells.Length > 0)
                yield return kept;
        }
    }

    private static bool IsData(Row row) => row.HasSeveralTexts && row.Cells.Any(RowKinds.IsQuantity);

    private static bool HeadsCodes(Cell cell) =>
        Heading.Parse(cell.Text) is { IsSexHeading: true } or { IsIndicatorHeading: true };

    /// <summary>An age whose values are missing stands alone on its row too, but opens no block.</summary>
    private static bool IsAge(Row row) => AgeLabels.Parse(row.Texts.First()).Kind != AgeKind.None;

    private Row Relabel(Row row, out List<int> ignored)
    {
        ignored = [];
        var relabelled = row;
        foreach (var (column, cell) in row.Cells.Index())
        {
            if (cell.IsEmpty || !meanings.TryGetValue(Folding.Fold(cell.Text), out var meaning))
                continue;
            if (cell.IsNumber && row.Number > lastHeaderRow && !MayHoldCodeFor(meaning, column))
                continue;

            Matched.Add(Folding.Fold(cell.Text));
            if (meaning == LabelMeaning.Ignore)
                ignored.Add(column);
            else
                relabelled = relabelled.With(column, meaning);
        }
        return relabelled;
    }

    private bool MayHoldCodeFor(string meaning, int column)
    {
        if (meaning == LabelMeaning.Ignore)
            return column == ageColumn || keyColumns.Contains(column);

        return AgeLabels.Parse(meaning).Kind == AgeKind.None ? keyColumns.Contains(column) : column == ageColumn;
    }
}
