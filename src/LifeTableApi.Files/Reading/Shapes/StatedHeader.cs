using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Shapes;

/// <summary>
/// The option <c>headerRows</c>: writes those rows so that they can be taken for nothing but a header, and the rows
/// above them for nothing but titles.
/// </summary>
internal sealed class StatedHeader(int titleRows, int headerRows, int ages) : IShapeStep
{
    /// <summary>Heads a column of ages that a step has made or settled.</summary>
    public const string AgeHeading = "age";

    public int? AgeColumn => ages;

    /// <summary>The header is the first rows of a range; without one, the rows just above the first age.</summary>
    public static IShapeStep? For(SheetView view)
    {
        if (view.Options.HeaderRows is not { } count || view.WasTurned || view.AgeColumn is not { } ages)
            return null;

        var startsAtTop = view.Options.Range is not null && count > 0;
        var titleRows = startsAtTop ? 0 : Math.Max(0, view.AboveData.Count() - count);
        return new StatedHeader(titleRows, count, ages);
    }

    public IEnumerable<Row> Apply(IEnumerable<Row> rows)
    {
        List<Row> header = [];
        foreach (var (index, row) in rows.Index())
        {
            if (index < titleRows)
            {
                yield return row with
                {
                    Cells = [new Cell(string.Join(' ', row.Texts))],
                };
            }
            else if (index >= titleRows + headerRows)
            {
                yield return row;
            }
            else
            {
                header.Add(row);
                foreach (var written in header.Count == headerRows ? Rewritten(header) : [])
                    yield return written;
            }
        }
    }

    /// <summary>The headings of the ages and of the keys to their left all go on the lowest row.</summary>
    private IEnumerable<Row> Rewritten(List<Row> header)
    {
        var lowest = header[^1];
        for (var column = 0; column <= ages; column++)
            lowest = lowest.With(column, header.Select(row => row[column].Text).LastOrDefault(text => text != "", ""));

        var heading = lowest[ages].Text;
        if (heading.Length >= Heading.TitleLength || !Heading.Parse(heading).IsAgeHeading)
            lowest = lowest.With(ages, AgeHeading);

        var upper = header.SkipLast(1).Select(row => row.Without(column => column <= ages));
        return upper.Where(row => row.Cells.Length > 0).Select(WithCodesAsText).Append(lowest);
    }

    /// <summary>A row with numbers in it would be taken for data.</summary>
    private static Row WithCodesAsText(Row row) =>
        row with
        {
            Cells = Array.ConvertAll(row.Cells, cell => RowKinds.IsQuantity(cell) ? new Cell("#" + cell.Text) : cell),
        };
}
