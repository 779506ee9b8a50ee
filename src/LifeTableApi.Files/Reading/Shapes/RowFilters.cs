using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Shapes;

/// <summary>The options <c>filter.COLUMN</c>: keeps the rows of data that pass them all, and all text.</summary>
internal sealed class RowFilters(RowFilters.Test[] tests, int firstDataRow, FilterTally tally) : IShapeStep
{
    public static IShapeStep? For(SheetView view, FilterTally tally)
    {
        if (view.Options.Filters.Count == 0)
            return null;

        var ageHeader = AgeHeader.Find(view)?.LastRow ?? 0;
        var text = view.Rows.TakeWhile(row => row.Number <= ageHeader || !RowKinds.IsData(row)).ToList();
        var data = view.Rows.Skip(text.Count).ToList();

        List<Test> tests = [];
        foreach (var filter in view.Options.Filters)
        {
            // A sheet that lacks the column has no row that passes.
            var column = ColumnNames.Find(filter.Column, text, view.Width);
            if (column is null)
                tally.NoteMissingColumn(filter, text.LastOrDefault(row => row.HasSeveralTexts));

            tests.Add(new Test(filter, column, column is { } found && FillsDown(data, found)));
        }
        return new RowFilters([.. tests], data.FirstOrDefault().Number, tally);
    }

    public IEnumerable<Row> Apply(IEnumerable<Row> rows)
    {
        var values = Array.ConvertAll(tests, _ => "");
        foreach (var row in rows)
        {
            if (row.Number < firstDataRow || !row.HasSeveralTexts || Passes(row, values) || IsHeader(row))
                yield return row;
        }
    }

    /// <summary>Written only on each table's first row.</summary>
    private static bool FillsDown(List<Row> data, int column) =>
        data is [var first, var second, ..] && !first[column].IsEmpty && second[column].IsEmpty;

    private static bool IsHeader(Row row) =>
        !RowKinds.IsData(row) && !row.Texts.Any(text => AgeLabels.Parse(text).Kind == AgeKind.Unknown);

    /// <param name="values">Each column's value on the row before, which this row's replace.</param>
    private bool Passes(Row row, string[] values)
    {
        var passesAll = true;
        foreach (var (i, test) in tests.Index())
        {
            if (test.Column is not { } column)
                return false;
            if (!test.FillsDown || !row[column].IsEmpty)
                values[i] = row[column].Text;

            var value = Folding.Fold(values[i]);
            var passes = test.Wanted.Contains(value);
            tally.Note(test.Filter, values[i], passes);
            passesAll &= passes;
        }
        tally.HasKeptRow |= passesAll;
        return passesAll;
    }

    internal sealed record Test(RowFilter Filter, int? Column, bool FillsDown)
    {
        /// <summary>The whole text too, since a value may have a comma in it.</summary>
        public HashSet<string> Wanted { get; } =
        [.. Filter.Values.Split(',').Append(Filter.Values).Select(Folding.Fold)];
    }
}
