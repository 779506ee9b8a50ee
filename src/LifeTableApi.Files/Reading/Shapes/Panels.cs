using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Shapes;

/// <summary>
/// Stacks panels that stand side by side, each with its own ages: the halves of a folded table, or whole tables.
/// Panels that have the same ages and one header need no moving.
/// </summary>
/// <param name="ageColumns">One for each panel.</param>
/// <param name="lead">The columns that each panel has before its ages. Any further left belong to all.</param>
internal sealed class Panels(int[] ageColumns, int lead) : IShapeStep
{
    private const int FewestAges = 3;

    // Far more rows than any table has. It keeps memory flat.
    private const int LongestBand = 2000;

    private readonly LabelCache labels = new();

    public int? AgeColumn => ageColumns[0];

    private int Margin => ageColumns[0] - lead;

    public static IShapeStep? For(SheetView view)
    {
        if (view.AgeColumn is not { } first || view.Data.Count == 0)
            return null;

        List<int> columns = [first];
        for (var column = first + 2; column < view.Width - 1; column++)
        {
            if (column > columns[^1] + 1 && (RepeatsHeading(view, column) || Continues(view, columns[^1], column)))
                columns.Add(column);
        }

        var haveOtherAges = view.Data.Any(row =>
            columns.Exists(column => view.Labels.Of(row[column]) != view.Labels.Of(row[first]))
        );
        if (columns.Count == 1 || !(haveOtherAges || HaveOwnLabelsBelow(view, columns.Count)))
            return null;

        var leading = Enumerable
            .Range(1, first)
            .TakeWhile(step => SharesHeading(view, first - step, columns[1] - step));
        return new Panels([.. columns], leading.Count());
    }

    /// <summary>A band is some text and the data below it, as far as the first panel's ages rise.</summary>
    public IEnumerable<Row> Apply(IEnumerable<Row> rows)
    {
        var moved = new MovedRows();
        List<Row> text = [];
        List<Row> data = [];
        List<Row> header = [];
        var last = AgeLabel.None;
        foreach (var row in rows)
        {
            var label = labels.Of(row[ageColumns[0]]);
            var restarts = label.IsAge && last.IsAge && !label.Follows(last);
            if (data.Count > 0 && (restarts || text.Count + data.Count > LongestBand))
            {
                var next = data.Skip(data.FindLastIndex(HasAge) + 1).ToList();
                foreach (var cells in Stacked(text, data[..^next.Count], header))
                    yield return moved.Next(cells);

                text = next;
                data = [];
            }

            var part = data.Count > 0 || HasAge(row) ? data : text;
            part.Add(row);
            last = label.IsAge ? label : last;
            if (text.Count > LongestBand)
            {
                yield return moved.Next(text[0]);
                text.RemoveAt(0);
            }
        }

        foreach (var cells in Stacked(text, data, header))
            yield return moved.Next(cells);
    }

    private static bool RepeatsHeading(SheetView view, int column) =>
        SharesHeading(view, view.AgeColumn!.Value, column)
        && view.Data.Count(row => view.Labels.Of(row[column]).IsAge) >= Math.Min(FewestAges, view.Data.Count - 1);

    private static bool SharesHeading(SheetView view, int column, int other) =>
        view.HeadingOf(column).Length > 0 && view.HeadingOf(column) == view.HeadingOf(other);

    /// <summary>With no heading to say so, a column is of ages if it goes on exactly where another stops.</summary>
    private static bool Continues(SheetView view, int before, int column)
    {
        if (view.HeadingOf(column).Length > 0 || !view.Labels.Of(view.Data[0][column]).IsAge)
            return false;

        int[] StartsIn(int ages) =>
            [
                .. view
                    .Data.Select(row => view.Labels.Of(row[ages]))
                    .Where(label => label.IsAge)
                    .Select(label => label.Start)
                    .Distinct(),
            ];

        if (StartsIn(before) is not [.., var previous, var end])
            return false;

        var starts = StartsIn(column);
        return starts.Length >= FewestAges
            && starts.Index().All(age => age.Item == end + (age.Index + 1) * (end - previous));
    }

    /// <summary>Such as "2021" and "2022" above a second band, with no header of its own.</summary>
    private static bool HaveOwnLabelsBelow(SheetView view, int panels) =>
        view
            .Rows.Zip(view.Rows.Skip(1))
            .Where(pair => pair.First.Number > view.Data[0].Number && !view.IsData(pair.First))
            .Any(pair => pair.First.Texts.Count() == panels && view.IsData(pair.Second));

    private bool HasAge(Row row) =>
        ageColumns.Any(column => labels.Of(row[column]).Kind is not (AgeKind.None or AgeKind.Total));

    /// <param name="header">The last rows that headed the ages, which a band without its own repeats.</param>
    private IEnumerable<List<MovedCell>> Stacked(List<Row> text, List<Row> data, List<Row> header)
    {
        var lastAge = data.FindLastIndex(HasAge);
        var notes = data.Skip(lastAge + 1).Where(row => !row.HasSeveralTexts).ToList();
        var body = data.Except(notes).ToList();

        var ownHeader = text.SkipWhile(row =>
                !Heading.Parse(row[ageColumns[0]].Text).IsAgeHeading || !row.HasSeveralTexts
            )
            .ToList();
        List<Row> above = ownHeader.Count > 0 ? text : [.. text, .. header];
        if (ownHeader.Count > 0)
        {
            header.Clear();
            header.AddRange(ownHeader.Where(row => row.Texts.Count() > ageColumns.Length));
        }

        var last = AgeLabel.None;
        for (var panel = 0; panel < ageColumns.Length; panel++)
        {
            var ages = body.Select(row => labels.Of(row[ageColumns[panel]])).Where(label => label.IsAge).ToList();
            var continues = panel > 0 && (ages.Count == 0 || ages[0].Follows(last));
            last = ages.LastOrDefault(last);

            foreach (var row in continues ? [] : above)
            {
                // Text that stands over the first panel alone speaks of them all.
                var isShared = row.Cells.Length <= Start(1);
                if (isShared || !IsBlank(row, panel))
                    yield return Cut(row, isShared ? 0 : panel);
            }
            foreach (var row in body.Where(row => !IsBlank(row, panel)))
                yield return Cut(row, panel);
        }

        foreach (var note in notes)
            yield return [.. MovedCell.Span(note, start: 0, note.Cells.Length)];
    }

    private int Start(int panel) => ageColumns[panel] - lead;

    private int WidthOf(Row row, int panel) =>
        Math.Max(0, (panel + 1 < ageColumns.Length ? Start(panel + 1) : row.Cells.Length) - Start(panel));

    private bool IsBlank(Row row, int panel) =>
        row.Cells.Skip(Start(panel)).Take(WidthOf(row, panel)).All(cell => cell.IsEmpty);

    private List<MovedCell> Cut(Row row, int panel) =>
        [.. MovedCell.Span(row, start: 0, Margin), .. MovedCell.Span(row, Start(panel), WidthOf(row, panel))];
}
