using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Shapes;

/// <summary>
/// Gives each of the indicators that are stacked in a column its own columns, so that a table's rates, ax and ex are
/// on one row. This needs a short sheet that has every indicator for every age. In any other, the column of
/// indicators is a key, and each indicator is read alone.
/// </summary>
internal sealed class StackedIndicators(StackedIndicators.Columns columns, IReadOnlyList<Row> header) : IShapeStep
{
    private const int MostIndicators = 30;

    public int? AgeColumn => columns.Ages;

    public static IShapeStep? For(SheetView view)
    {
        var namesColumns = view.Options.Columns.Count > 0 || view.Options.KeyColumns is not null;
        if (
            !view.Sample.IsWhole
            || namesColumns
            || view.AgeColumn is not { } ages
            || Sort(view, ages) is not { } columns
        )
        {
            return null;
        }

        var header = view.AboveData.Reverse().TakeWhile(row => row.Cells.Length > columns.Values[0]).Reverse().ToList();
        if (header.Count == 0)
            return null;

        var step = new StackedIndicators(columns, header);
        var body = view.Rows.Where(row => row.Number > header[^1].Number).ToList();
        return step.IsComplete(body.Take(body.FindLastIndex(row => row.HasSeveralTexts) + 1)) ? step : null;
    }

    public IEnumerable<Row> Apply(IEnumerable<Row> rows)
    {
        var moved = new MovedRows();
        var all = rows.ToList();
        foreach (var title in all.Where(row => row.Number < header[0].Number))
            yield return moved.Next(title);

        var data = all.FindAll(row => row.Number > header[^1].Number && row.HasSeveralTexts);
        var indicators = data.DistinctBy(IndicatorOf).ToList();
        foreach (var cells in HeaderRows(indicators))
            yield return moved.Next(cells);

        foreach (var age in data.GroupBy(KeyOf))
        {
            var sources = indicators.Select(indicator => age.First(row => IndicatorOf(row) == IndicatorOf(indicator)));
            var values = sources.SelectMany(row => columns.Values.Select(column => new MovedCell(row, column)));
            yield return moved.Next([.. Margin(age.First()), .. values]);
        }
    }

    /// <summary>
    /// Null unless one column names several measures, and the values come after it, the ages and all keys.
    /// </summary>
    private static Columns? Sort(SheetView view, int ages)
    {
        var all = Enumerable.Range(0, view.Width).ToList();
        var indicator = all.FindIndex(column => column != ages && NamesSeveralMeasures(view, column));
        if (indicator < 0)
            return null;

        var after = all.Where(column =>
            column > Math.Max(ages, indicator) && view.Data.Any(row => !row[column].IsEmpty)
        );
        var values = after.SkipWhile(column => !IsValues(view, column)).ToArray();
        if (values.Length == 0 || !values.All(column => IsValues(view, column)))
            return null;

        // An indicator's code or unit changes with it.
        var companions = all.Where(column => column < values[0] && column != ages)
            .Where(column =>
                view.Determines(indicator, column) && view.Data.DistinctBy(row => row[column]).Count() > 1
            );
        return new Columns(ages, indicator, [.. companions], values);
    }

    private static bool IsValues(SheetView view, int column) =>
        view.IsNumeric(column)
        && Heading.Parse(view.HeadingOf(column))
            is { IsKeyHeading: false, IsSexHeading: false, IsAgeHeading: false, NamesMeasure: false };

    private static bool NamesSeveralMeasures(SheetView view, int column)
    {
        var texts = view.Data.Select(row => row[column].Text).Distinct().Take(MostIndicators + 1).ToList();
        if (texts.Count is < 2 or > MostIndicators || texts.Contains(""))
            return false;

        var headings = texts.ConvertAll(Heading.Parse);
        var isEachOnce = Enum.GetValues<Measure>()
            .Where(measure => measure is Measure.Mx or Measure.Qx or Measure.Lx or Measure.Ax)
            .All(measure => headings.Count(heading => heading.Names(measure)) <= 1);
        return isEachOnce && headings.Count(heading => heading.NamesMeasure) * 2 > texts.Count;
    }

    private bool IsComplete(IEnumerable<Row> data)
    {
        var indicators = data.DistinctBy(IndicatorOf).Count();
        return data.GroupBy(KeyOf)
            .All(age => age.Count() == indicators && age.DistinctBy(IndicatorOf).Count() == indicators);
    }

    private string IndicatorOf(Row row) => row[columns.Indicator].Text;

    private string KeyOf(Row row) => string.Join('\n', Margin(row).Select(cell => cell.Cell.Text));

    private IEnumerable<MovedCell> Margin(Row row) =>
        MovedCell
            .Span(row, start: 0, columns.Values[0])
            .Select(cell => columns.Companions.Contains(cell.Column) ? cell with { Text = "" } : cell);

    /// <summary>The values' own headings, such as years, and below them the indicators.</summary>
    private IEnumerable<List<MovedCell>> HeaderRows(List<Row> indicators)
    {
        foreach (var row in header)
        {
            var headings = columns.Values.Select(column => new MovedCell(row, column, Covering(row, column))).ToList();
            var saysMore = headings.Count > 1 || Heading.Parse(headings[0].Cell.Text).NamesColumn;
            if (saysMore)
            {
                yield return
                [
                    .. Margin(row).Select(cell => cell with { Text = "" }),
                    .. indicators.SelectMany(_ => headings),
                ];
            }
        }

        var margin = Margin(header[^1]).Select(cell => cell with { Text = cell.Text ?? MarginHeading(cell.Column) });
        var names = indicators.SelectMany(row =>
            columns.Values.Select(_ => new MovedCell(row, columns.Indicator, NameOf(row)))
        );
        yield return [.. margin, .. names];
    }

    private string MarginHeading(int column)
    {
        var text = header.Select(row => row[column].Text).LastOrDefault(text => text.Length > 0, "");
        return column == columns.Ages && !Heading.Parse(text).IsAgeHeading ? StatedHeader.AgeHeading : text;
    }

    /// <summary>A merged cell's text is only in the first of its columns.</summary>
    private string Covering(Row row, int column) =>
        columns
            .Values.Where(other => other <= column)
            .Select(other => row[other].Text)
            .LastOrDefault(text => text != "", "");

    /// <summary>The indicator, with its unit if another column gives one.</summary>
    private string NameOf(Row row)
    {
        var units = columns
            .Companions.Where(column => column != columns.Indicator)
            .Select(column => Heading.Parse(row[column].Text))
            .Where(unit => unit.Per is not null || unit.InThousands);
        return string.Join(", ", units.Select(unit => unit.Text).Prepend(IndicatorOf(row)));
    }

    /// <param name="Companions">The indicators' column, and those that change only with it.</param>
    internal sealed record Columns(int Ages, int Indicator, int[] Companions, int[] Values);
}
