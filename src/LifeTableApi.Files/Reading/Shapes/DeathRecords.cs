using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Shapes;

/// <summary>
/// Counts a sheet that has one row for each death. The ages and keys keep their columns, and the counts come after
/// the last.
/// </summary>
internal sealed class DeathRecords(RecordColumns columns, string? sheet) : IShapeStep
{
    private const string UnknownAge = "unknown";

    private readonly LabelCache labels = new();

    public int? AgeColumn => columns.Age;

    public Warning? Warning
    {
        get
        {
            var headings = columns.Keys.Prepend(columns.Age).Select(column => columns.Header[column].Text).ToArray();
            Message message = columns.Weight is { } weight
                ? new ShapeMessages.WeightsSummed(CellNames.Letter(weight), headings)
                : new ShapeMessages.RowsCounted(headings, Remedies.ExampleKeys);
            return new Warning(WarningCode.RowsCounted, Age: null, message);
        }
    }

    public static IShapeStep? For(SheetView view) =>
        !view.WasTurned && RecordColumns.Find(view) is { } columns ? new DeathRecords(columns, view.Name) : null;

    public IEnumerable<Row> Apply(IEnumerable<Row> rows)
    {
        var tables = Count(rows.Where(row => row.Number > columns.Header.Number));

        // Single years all run to the oldest in the sheet, since an age that has no row had no deaths.
        var ages = tables.SelectMany(table => table.Keys).Distinct().Select(text => labels.Of(new Cell(text))).ToList();
        var areSingleYears = ages.TrueForAll(label => label is { End: null, IsOpen: false });
        var oldest = ages.Where(label => label.IsAge).Select(label => label.Start).DefaultIfEmpty().Max();

        var moved = new MovedRows();
        var ageHeading = new MovedCell(columns.Header, columns.Age, StatedHeader.AgeHeading);
        yield return moved.Next(Line(columns.Header, ageHeading, "deaths"));

        foreach (var counted in tables)
        {
            // A copy takes the ages without deaths, so that they are held for one table at a time.
            OrderedDictionary<string, Tally> table = new(counted);
            var first = table.GetAt(0).Value.First;
            foreach (var age in areSingleYears ? Enumerable.Range(0, oldest + 1) : [])
                table.TryAdd(age.ToString(CultureInfo.InvariantCulture), new Tally(first));

            foreach (var (age, tally) in table.OrderBy(entry => labels.Of(new Cell(entry.Key)).Position))
            {
                var isLast = areSingleYears && labels.Of(new Cell(age)).Position == oldest;
                var label = new MovedCell(tally.First, columns.Age, isLast ? age + "+" : age);

                // With an exponent, 1.234 can't be taken for a thousand and more.
                var format = double.IsInteger(tally.Deaths) ? "0" : "E15";
                yield return moved.Next(
                    Line(tally.First, label, tally.Deaths.ToString(format, CultureInfo.InvariantCulture))
                );
            }
        }
    }

    /// <summary>For each table, the deaths by the label of their age.</summary>
    private List<OrderedDictionary<string, Tally>> Count(IEnumerable<Row> records)
    {
        var tooMany = new ShapeMessages.TooManyGroups(Remedies.ExampleKeys);
        var budget = new MemoryBudget(tooMany);
        OrderedDictionary<string, OrderedDictionary<string, Tally>> tables = [];
        foreach (var row in records.Where(row => !IsNote(row)))
        {
            var key = string.Join('\n', columns.Keys.Select(column => row[column].Text));
            if (!tables.ContainsKey(key))
                tables[key] = [];
            if (tables.Count > FileLimits.CountedTables)
                throw Fault(FileFaultCode.FileTooLarge, tooMany, row, columns.Age);

            var age = AgeOf(row);
            if (tables[key].TryAdd(age, new Tally(row)))
                budget.Spend(row.Bytes);
            tables[key][age].Deaths += WeightOf(row);
        }
        return [.. tables.Values];
    }

    private bool IsNote(Row row) =>
        columns.Header.HasSeveralTexts && !row.HasSeveralTexts && !labels.Of(row[columns.Age]).IsAge;

    private string AgeOf(Row row)
    {
        var cell = row[columns.Age];
        var label = labels.Of(cell);
        if (label.Kind == AgeKind.Unknown || cell.IsMissing)
            return UnknownAge;
        if (label is { IsAge: true, FromDate: false } && !cell.IsNumber)
        {
            return label is { End: null, IsOpen: false }
                ? label.Start.ToString(CultureInfo.InvariantCulture)
                : cell.Text;
        }
        if (cell.ReadNumber() is { Value: >= 0 and <= AgeGrid.OldestAge } exact)
            return Math.Floor(exact.Value).ToString(CultureInfo.InvariantCulture);

        var text = cell.TextUpTo(Heading.TitleLength);
        var reason = new ShapeMessages.RecordHasNoAge(
            CellNames.Of(columns.Age, row),
            text,
            Remedies.Label(text, UnknownAge)
        );
        throw Fault(FileFaultCode.BadAges, reason, row, columns.Age);
    }

    private double WeightOf(Row row)
    {
        if (columns.Weight is not { } column)
            return 1;
        if (row[column].ReadNumber() is { Value: >= 0 } weight)
            return weight.Value;

        var reason = new ShapeMessages.BadWeight(CellNames.Of(column, row), row[column].TextUpTo(Heading.TitleLength));
        throw Fault(FileFaultCode.BadCell, reason, row, column);
    }

    private List<MovedCell> Line(Row source, MovedCell age, string deaths)
    {
        var cells = MovedCell
            .Span(source, start: 0, columns.Header.Cells.Length)
            .Select(cell => columns.Keys.Contains(cell.Column) ? cell : cell with { Text = "" })
            .ToList();
        cells[columns.Age] = age;
        cells.Add(new MovedCell(source, columns.Weight ?? columns.Age, deaths));
        return cells;
    }

    private FileFaultException Fault(FileFaultCode code, Message reason, Row row, int column) =>
        new(code, reason) { Sheet = sheet, Cells = [CellNames.Of(column, row)] };

    /// <param name="First">The first row that was counted.</param>
    private sealed record Tally(Row First)
    {
        public double Deaths { get; set; }
    }
}
