using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Layout;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading;

/// <summary>Puts a table's rows in order, and makes sure that their ages leave no gap and cover nothing twice.</summary>
internal sealed class AgeTiling(Block block, ValueColumn? widths, WarningLog warnings)
{
    private int AgeColumn => block.Profile.AgeColumn;

    public List<AgeRow> Arrange(List<AgeRow> all)
    {
        List<AgeRow> rows = [.. all];
        rows.RemoveAll(row => row.Label.Kind != AgeKind.Age);
        if (widths is not null)
            rows = rows.ConvertAll(WithDeclaredWidth);
        if (!IsRising(rows))
            rows = [.. rows.OrderBy(row => row.Label.Start).ThenBy(row => Reach(row.Label))];
        DropSubtotals(rows);
        for (var i = 1; i < rows.Count; i++)
            CheckNeighbours(rows, i);
        foreach (var column in block.Roles.RepeatedAgeColumns)
            CheckRepeated(rows, column);

        if (rows.Exists(row => row.Label.FromDate))
        {
            var dated = rows.FindAll(row => row.Label.FromDate);
            warnings.Add(
                WarningCode.AgeFromDate,
                dated[0].Label.Start,
                $"A spreadsheet turned the ages in {dated.ConvertAll(Name)} into dates. They were read as {dated.ConvertAll(row => $"{row.Label.Start}-{row.Label.End - 1}")}.",
                $"Una hoja de cálculo convirtió en fechas las edades de {dated.ConvertAll(Name)}. Se leyeron como {dated.ConvertAll(row => $"{row.Label.Start}-{row.Label.End - 1}")}."
            );
        }
        return rows;
    }

    private static bool IsRising(List<AgeRow> rows)
    {
        for (var i = 1; i < rows.Count; i++)
        {
            if (rows[i].Label.Start <= rows[i - 1].Label.Start)
                return false;
        }
        return true;
    }

    private static int Reach(AgeLabel label) => label.IsOpen ? int.MaxValue : label.End ?? label.Start + 1;

    private AgeRow WithDeclaredWidth(AgeRow row) =>
        row.Label is { End: null, IsOpen: false }
        && row.Row[widths!.Index].ReadNumber() is { Value: >= 1 and <= 50 and var n }
            ? row with
            {
                Label = row.Label with { End = row.Label.Start + (int)n },
            }
            : row;

    /// <summary>A group is a subtotal when a finer one starts with it and another starts inside it: "0-4" beside "0" and "1-4".</summary>
    private void DropSubtotals(List<AgeRow> rows)
    {
        List<AgeRow>? subtotals = null;
        for (var i = 1; i < rows.Count; i++)
        {
            var (finer, label) = (rows[i - 1].Label, rows[i].Label);
            if (finer.Start == label.Start && Reach(finer) < Reach(label) && HasRowInside(label))
                (subtotals ??= []).Add(rows[i]);
        }
        if (subtotals is null)
            return;
        rows.RemoveAll(subtotals.Contains);
        warnings.Add(
            WarningCode.RowsIgnored,
            subtotals[0].Label.Start,
            $"The groups in {subtotals.ConvertAll(Name)} are subtotals of finer ones, and were left out.",
            $"Los grupos de {subtotals.ConvertAll(Name)} son subtotales de otros más finos, y se omitieron."
        );

        bool HasRowInside(AgeLabel label) =>
            rows.Exists(row => row.Label.Start > label.Start && row.Label.Start < Reach(label));
    }

    private void CheckNeighbours(List<AgeRow> rows, int i)
    {
        var (before, row) = (rows[i - 1], rows[i]);
        var (previous, label) = (before.Label, row.Label);

        // "Over 84" after "80-84" starts at 85.
        if (label.IsOpen && previous.End == label.Start + 1 && label.Start % 5 == 4)
            rows[i] = row with { Label = label = label with { Start = label.Start + 1 } };

        // Labels such as 0-5, 5-10 name the next group's start.
        var overlaps =
            previous.Start == label.Start
            || previous.IsOpen
            || previous.End > label.Start + 1
            || (previous.End == label.Start + 1 && label.Start % 5 != 0 && label.Start - previous.Start > 1);
        if (overlaps)
        {
            throw Fault(
                [before, row],
                $"Age {label.Start} is covered twice, by '{Label(before)}' in {Name(before)} and '{Label(row)}' in {Name(row)}. If these rows belong to different tables, name the columns that tell them apart, as in keys=A,B.",
                $"La edad {label.Start} aparece dos veces: '{Label(before)}' en {Name(before)} y '{Label(row)}' en {Name(row)}. Si son filas de tablas distintas, indique las columnas que las distinguen, como en keys=A,B."
            );
        }

        // Bare lower bounds show a lost row only as a group wider than the next, or at the end as twice the one before.
        var width = label.Start - previous.Start;
        var lostRow =
            previous.End is { } end ? end < label.Start
            : i + 1 < rows.Count
                ? width > rows[i + 1].Label.Start - label.Start
                    || (previous.Start == 1 && width == 9 && rows[i + 1].Label.Start == 15)
            : i >= 3 && previous.Start >= 20 && width == 2 * (previous.Start - rows[i - 2].Label.Start);
        if (lostRow)
        {
            throw Fault(
                [before, row],
                $"A row seems to be missing between '{Label(before)}' in {Name(before)} and '{Label(row)}' in {Name(row)}. Add it; or, if the group really is that wide, write its whole range, as in {previous.Start}-{label.Start - 1}.",
                $"Parece faltar una fila entre '{Label(before)}' en {Name(before)} y '{Label(row)}' en {Name(row)}. Añádala; o, si el grupo es así de ancho, escriba su rango completo, como {previous.Start}-{label.Start - 1}."
            );
        }
    }

    private void CheckRepeated(List<AgeRow> rows, int column)
    {
        foreach (
            var row in rows.Where(row =>
                row.Row[column].Text != Label(row)
                && !row.Row[column].IsEmpty
                && AgeLabels.Parse(row.Row[column].Text).Start != row.Label.Start
            )
        )
        {
            throw Fault(
                [row],
                $"{Name(row)} says '{Label(row)}' but {CellNames.Of(column, row.Row)} says '{row.Row[column].Text}'. Tables side by side need the same ages on each row.",
                $"{Name(row)} dice '{Label(row)}', pero {CellNames.Of(column, row.Row)} dice '{row.Row[column].Text}'. Las tablas contiguas necesitan las mismas edades en cada fila."
            );
        }
    }

    private string Name(AgeRow row) => CellNames.Of(AgeColumn, row.Row);

    private string Label(AgeRow row) => row.Row[AgeColumn].Text;

    private FileFaultException Fault(List<AgeRow> rows, FormattableString english, FormattableString spanish) =>
        new(FileFaultCode.BadAges, english, spanish) { Sheet = block.Sheet.Name, Cells = rows.ConvertAll(Name) };
}
