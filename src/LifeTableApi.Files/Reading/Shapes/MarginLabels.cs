using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Regions;

namespace LifeTableApi.Files.Reading.Shapes;

/// <summary>
/// Makes a key column of block labels that share a row with each block's header, as in a three-way crosstab:
/// "Sex | Age | Year", then "Male | | 2019 | 2020" above the first block, and "Female | | 2019 | 2020" above the next.
/// </summary>
/// <param name="names">The row that names the labels and the ages.</param>
internal sealed class MarginLabels(Row names, int labelColumn, int ages) : IShapeStep
{
    public int? AgeColumn => ages;

    public static IShapeStep? For(SheetView view)
    {
        if (view.AgeColumn is not (> 0 and { } ages) || view.AboveData.ToList() is not [.., var names, var opener])
            return null;

        var column = ages - 1;
        var step = new MarginLabels(names, column, ages);
        var areNamed = !names[column].IsEmpty && AgeColumnFinder.OpensWithAge(names[ages].Text);
        return areNamed && step.OpensBlock(opener) && view.Data.All(row => row[column].IsEmpty) ? step : null;
    }

    public IEnumerable<Row> Apply(IEnumerable<Row> rows)
    {
        var label = "";
        foreach (var row in rows.Where(row => row.Number != names.Number))
        {
            if (row.Number > names.Number && OpensBlock(row))
            {
                label = row[labelColumn].Text;
                yield return row.With(labelColumn, names[labelColumn].Text).With(ages, StatedHeader.AgeHeading);
            }
            else
            {
                yield return row[labelColumn].IsEmpty && !row[ages].IsEmpty ? row.With(labelColumn, label) : row;
            }
        }
    }

    private bool OpensBlock(Row row) =>
        !row[labelColumn].IsEmpty
        && row[ages].IsEmpty
        && row.Cells.Length > ages + 1
        && !row.Cells.Skip(ages).Any(RowKinds.IsQuantity);
}
