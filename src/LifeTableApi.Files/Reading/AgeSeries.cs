using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Layout;

namespace LifeTableApi.Files.Reading;

/// <summary>One table's numbers in order of age, each traceable to its cell.</summary>
public sealed class AgeSeries
{
    // From the first of these ages, values missing to the end close the table. From the second, so does any missing value.
    private const int OldAge = 65,
        ExtremeAge = 95;

    private readonly int valueColumn,
        ageColumn;
    private readonly int? axColumn;
    private List<AgeRow> rows;

    internal AgeSeries(
        string? sheet,
        int valueColumn,
        int? axColumn,
        int ageColumn,
        List<AgeRow> rows,
        double?[] values,
        double?[]? ax
    )
    {
        (Sheet, this.valueColumn, this.axColumn, this.ageColumn, this.rows, Values, Ax) = (
            sheet,
            valueColumn,
            axColumn,
            ageColumn,
            rows,
            values,
            ax
        );
        Ages = new int[rows.Count];
        for (var i = 0; i < rows.Count; i++)
            Ages[i] = rows[i].Label.Start;
        LastGroupEnd = rows.Count > 0 ? rows[^1].Label.End : null;
    }

    public string? Sheet { get; }

    public int[] Ages { get; private set; }

    public double?[] Values { get; private set; }

    public double?[]? Ax { get; private set; }

    /// <summary>Where the last group ends, when its values are those of a closed group.</summary>
    public int? LastGroupEnd { get; private set; }

    public bool WasCut => Ages.Length < rows.Count;

    /// <summary>The count in rows of unknown age.</summary>
    public double UnknownAge { get; internal set; }

    /// <summary>The ratio in a Pb row.</summary>
    public (double Value, string Cell)? Birth { get; internal set; }

    public string? ValueCell(int index) => CellAt(valueColumn, index);

    public string? AxCell(int index) => CellAt(axColumn, index);

    public string? AgeCell(int index) => CellAt(ageColumn, index);

    /// <summary>Ends the series before values missing at the oldest ages. A gap anywhere else is a fault.</summary>
    /// <param name="endsTable">Values that, at those ages, mean that nobody is left.</param>
    public void CloseAtGap(WarningLog warnings, Func<double, bool>? endsTable = null)
    {
        var gap = 0;
        while (
            gap < Values.Length
            && Values[gap] is { } value
            && !(Ages[gap] >= OldAge && endsTable?.Invoke(value) == true)
        )
        {
            gap++;
        }
        if (gap == Values.Length && gap > 1)
            return;

        if (
            gap > 1
            && (
                Ages[gap] >= ExtremeAge
                || (
                    Ages[gap] >= OldAge
                    && Values[gap..].All(later => later is null || endsTable?.Invoke(later.Value) == true)
                )
            )
        )
        {
            warnings.Add(
                WarningCode.ClosedEarly,
                Ages[gap - 1],
                $"{ValueCell(gap)}, at age {Ages[gap]}, has no usable value, so the rows from there on were left out and the table closes earlier.",
                $"{ValueCell(gap)}, a la edad {Ages[gap]}, no tiene un valor utilizable, así que se omitieron las filas desde allí y la tabla cierra antes."
            );
            Keep(gap);
            return;
        }

        var empty = Enumerable.Range(0, Values.Length).Where(i => Values[i] is null).Take(10).ToList();
        if (empty.Count > 0)
        {
            throw Fault(
                FileFaultCode.BadCell,
                empty.ConvertAll(ValueCell),
                $"No value in {empty.ConvertAll(ValueCell)}, at age {empty.ConvertAll(i => Ages[i])}. Only the oldest ages may be missing: fill it in, with 0 if there were no deaths.",
                $"Falta el valor en {empty.ConvertAll(ValueCell)}, a la edad {empty.ConvertAll(i => Ages[i])}. Solo pueden faltar las últimas edades: complételo, con 0 si no hubo defunciones."
            );
        }
        if (Values.Length < 2)
        {
            throw Fault(
                FileFaultCode.BadAges,
                [AgeCell(0)],
                $"This table has fewer than two age groups. If a column split it from the rest of its rows, name the real keys, as in keys=A,B.",
                $"Esta tabla tiene menos de dos grupos de edad. Si una columna la separó del resto de sus filas, indique las claves verdaderas, como en keys=A,B."
            );
        }
    }

    internal void DropLast() => Keep(Ages.Length - 1);

    internal void AddOpenGroup(int age, double value) =>
        (Ages, Values, Ax, LastGroupEnd) = (
            [.. Ages, age],
            [.. Values, value],
            Ax is null ? null : [.. Ax, null],
            null
        );

    /// <summary>Drops empty rows of other ages, as when five-year ratios stand beside a table in single years.</summary>
    internal void KeepOnly(Func<int, bool> isWanted)
    {
        var kept = Enumerable
            .Range(0, Ages.Length)
            .Where(i => isWanted(Ages[i]) || Values[i] is not (null or 0))
            .ToList();
        if (kept.Count == Ages.Length)
            return;
        (rows, Ages, Values, Ax) = (
            kept.ConvertAll(i => rows[i]),
            [.. kept.Select(i => Ages[i])],
            [.. kept.Select(i => Values[i])],
            null
        );
    }

    internal void Keep(int count)
    {
        LastGroupEnd = Ages[count];
        (Ages, Values, Ax) = (Ages[..count], Values[..count], Ax?[..count]);
    }

    internal FileFaultException Fault(
        FileFaultCode code,
        IEnumerable<string?> cells,
        FormattableString english,
        FormattableString spanish
    ) => new(code, english, spanish) { Sheet = Sheet, Cells = [.. cells.OfType<string>()] };

    private string? CellAt(int? column, int index) =>
        column is { } c && (uint)index < (uint)rows.Count ? CellNames.Of(c, rows[index].Row) : null;
}
