using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Shapes;

/// <summary>Empties the columns of flags that stand beside values.</summary>
internal sealed class FlagColumns(HashSet<int> flags, int ages) : IShapeStep
{
    // Such as "e", "p", "(u)" or "***".
    private const int LongestFlag = 3;

    public bool AllowsSkimming => true;

    public int? AgeColumn => ages;

    public static IShapeStep? For(SheetView view)
    {
        if (view.AgeColumn is not { } ages || view.Data.Count == 0)
            return null;

        var columns = Enumerable
            .Range(0, view.Width)
            .Where(column => column != ages && !IsNamed(view, column))
            .ToList();
        var flags = columns.Where(column => column > ages + 1 && HoldsFlags(view, column)).ToHashSet();

        // One column of letters with no heading may be a key, and one with none at all only parts two tables.
        var filled = flags.Where(column => view.Data.Any(row => !row[column].IsEmpty)).ToList();
        if (filled.Count == 0 || (flags.Count == 1 && view.HeadingOf(filled[0]).Length == 0))
            return null;

        return new FlagColumns(flags, ages);
    }

    public IEnumerable<Row> Apply(IEnumerable<Row> rows)
    {
        foreach (var row in rows)
        {
            var spread = IsUpperHeader(row) ? Spread(row) : row;
            yield return row.HasSeveralTexts ? spread.Without(flags.Contains) : row;
        }
    }

    private static bool IsNamed(SheetView view, int column)
    {
        var names = view.Options.Columns.Values.SelectMany(list => list).Concat(view.Options.KeyColumns ?? []);
        return names.Any(name => ColumnNames.Match(name, column, [view.HeadingOf(column)]));
    }

    /// <summary>Short marks, right of a column of numbers, with its heading or none.</summary>
    private static bool HoldsFlags(SheetView view, int column)
    {
        var heading = view.HeadingOf(column);
        if (heading.Length > 0 && heading != view.HeadingOf(column - 1))
            return false;

        var cells = view.Data.Select(row => row[column]).Where(cell => !cell.IsEmpty);
        if (cells.Any(cell => cell.Text.Length > LongestFlag || cell.IsNumber))
            return false;

        var texts = cells.Select(cell => cell.Text).Distinct().ToArray();
        var areSexes = texts.Length > 1 && texts.All(text => SexLetters.Read(text, texts) is not null);
        var areMissingValues = texts.Length > 0 && texts.All(Numbers.IsMissing);
        return !areSexes && !areMissingValues && view.IsNumeric(column - 1);
    }

    private bool IsUpperHeader(Row row) =>
        row[ages].IsEmpty && row.HasSeveralTexts && !row.Cells.Any(RowKinds.IsQuantity);

    /// <summary>
    /// A merged heading could not reach across the emptied columns, so it is written over each of its own.
    /// </summary>
    private Row Spread(Row row)
    {
        var spread = row;
        for (var column = ages + 2; column <= flags.Max(); column++)
        {
            if (spread[column].IsEmpty)
                spread = spread.With(column, spread[column - 1].Text);
        }
        return spread;
    }
}
