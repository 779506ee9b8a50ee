using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Tables;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Series;

/// <summary>One table's numbers in order of age, each traceable to its cell.</summary>
public sealed class AgeSeries
{
    /// <summary>From this age, values missing to the end close the table.</summary>
    internal const int OldAge = 65;

    /// <summary>From this age, so does any missing value.</summary>
    internal const int ExtremeAge = 95;

    internal const int FewestGroups = 2;
    private const int EmptyCellsShown = 10;

    private readonly FoundTable table;
    private List<AgeRow> rows;

    internal AgeSeries(FoundTable table, List<AgeRow> rows, double?[] values, double?[]? ax)
    {
        this.table = table;
        this.rows = rows;
        Values = values;
        Ax = ax;
        LastGroupEnd = rows.Count > 0 ? rows[^1].Label.End : null;

        Ages = new int[rows.Count];
        for (var i = 0; i < rows.Count; i++)
            Ages[i] = rows[i].Label.Start;
    }

    public string? Sheet => table.Sheet;

    public int[] Ages { get; private set; }

    public double?[] Values { get; private set; }

    public double?[]? Ax { get; private set; }

    /// <summary>Where the last group ends, when its values are those of a closed group.</summary>
    public int? LastGroupEnd { get; private set; }

    /// <summary>Whether that end was judged from the numbers, and not read from a label.</summary>
    public bool IsEndJudged { get; private set; }

    /// <summary>Where deaths under one year are given by days, weeks or months.</summary>
    public InfantCount? InfantDeaths { get; internal set; }

    /// <summary>Whether the oldest of the file's rows were left out.</summary>
    public bool WasCut => Ages.Length < rows.Count;

    /// <summary>The count in rows of unknown age.</summary>
    public double UnknownAge { get; internal set; }

    /// <summary>The ratio in a Pb row.</summary>
    public (double Value, string Cell)? Birth { get; internal set; }

    /// <summary>Nothing says whether the last group is open. In a column of widths, the lack of one says so.</summary>
    internal bool EndsOnBareAge => LastGroupEnd is null && !rows[^1].Label.IsOpen && table.Columns.Width is null;

    internal bool EndsOnOpenLabel => !WasCut && rows[^1].Label.IsOpen;

    /// <summary>Whether a heading, a key or the user says what the values are.</summary>
    internal bool IsLabelled => table.Columns.IsLabelled || table.Run.KeyedMeasure is not null;

    public string? ValueCell(int index) => CellAt(table.Columns.Values.Index, index);

    public string? AxCell(int index) => table.Columns.Ax is { } ax ? CellAt(ax.Index, index) : null;

    public string? AgeCell(int index) => CellAt(table.AgeColumn, index);

    /// <summary>Ends the series before values missing at the oldest ages. A gap anywhere else is a fault.</summary>
    /// <param name="endsTable">Values that, at those ages, mean that nobody is left.</param>
    public void CloseAtGap(WarningLog warnings, Func<double, bool>? endsTable = null)
    {
        var gap = NextWhere(isUsable: false, from: 0, endsTable);
        var hasGap = gap < Values.Length;
        if (hasGap && gap >= FewestGroups && CanCloseAt(gap, endsTable))
        {
            Message message = IsAbsent(gap)
                ? new SeriesMessages.ClosedAtAbsentRow(Ages[gap])
                : new SeriesMessages.ClosedAtGap(ValueCell(gap), Ages[gap]);
            warnings.Add(WarningCode.ClosedEarly, Ages[gap - 1], message);
            Keep(gap);
            return;
        }

        if (hasGap && Array.Exists(Values, value => value is null))
            throw ValuesMissing();
        if (Values.Length < FewestGroups)
            throw Fault(FileFaultCode.BadAges, new SeriesMessages.TooFewGroups(Remedies.ExampleKeys), [AgeCell(0)]);
    }

    /// <summary>The values of the rows that the file has, by age.</summary>
    internal Dictionary<int, double?> RowsGiven() =>
        Enumerable
            .Range(0, Ages.Length)
            .Where(group => !IsAbsent(group))
            .ToDictionary(group => Ages[group], group => Values[group]);

    /// <summary>Whether each row of the file starts a group of the other series, and states no other end.</summary>
    internal bool HasRowsOf(AgeSeries other)
    {
        bool Matches(AgeLabel label) =>
            Array.IndexOf(other.Ages, label.Start) is >= 0 and var group
            && (
                group == other.Ages.Length - 1
                || (!label.IsOpen && (label.End is null || label.End == other.Ages[group + 1]))
            );

        return rows.Where(row => !AbsentRows.IsAbsent(row)).All(row => Matches(row.Label));
    }

    /// <summary>Other counts in these same groups.</summary>
    internal AgeSeries WithCounts(double?[] counts, double unknownAge) =>
        new(table, rows[..Ages.Length], counts, ax: null) { LastGroupEnd = LastGroupEnd, UnknownAge = unknownAge };

    /// <summary>Whether the file has no row for the group.</summary>
    internal bool IsAbsent(int group) => AbsentRows.IsAbsent(rows[group]);

    /// <summary>Whether its row is absent or its cell empty, without even a mark for no value.</summary>
    internal bool IsBlank(int group) => rows[group].Row[table.Columns.Values.Index].IsEmpty;

    /// <summary>Adds groups without values, below the first age or past the last.</summary>
    internal void AddAbsent(IEnumerable<int> ages)
    {
        foreach (var age in ages.ToArray())
        {
            var place = Ages.Count(start => start < age);
            if (place == Ages.Length)
                LastGroupEnd = null;

            // No bound is in doubt after the last of them: nobody died at any older age.
            var row = AbsentRows.At(age);
            rows.Insert(place, place == Ages.Length ? row with { Label = AgeLabel.Open(age) } : row);
            Ages = [.. Ages[..place], age, .. Ages[place..]];
            Values = [.. Values[..place], null, .. Values[place..]];
            Ax = Ax is null ? null : [.. Ax[..place], null, .. Ax[place..]];
        }
    }

    /// <summary>Keeps the first groups. The last of them is then a closed one.</summary>
    internal void Keep(int count)
    {
        // Those of unknown age are spread over all ages, so the groups left out take their share with them.
        if (UnknownAge > 0 && Values.Sum() is > 0 and { } total)
            UnknownAge *= Values[..count].Sum()!.Value / total;

        LastGroupEnd = Ages[count];
        Ages = Ages[..count];
        Values = Values[..count];
        Ax = Ax?[..count];
    }

    /// <param name="end">Null leaves the last group open.</param>
    internal void JudgeEnd(int? end)
    {
        LastGroupEnd = end;
        IsEndJudged = end is not null;
    }

    internal void AddOpenGroup(int age, double value)
    {
        Ages = [.. Ages, age];
        Values = [.. Values, value];
        Ax = Ax is null ? null : [.. Ax, null];
        LastGroupEnd = null;
    }

    /// <summary>
    /// Drops the empty rows of other ages, as when five-year ratios stand beside a table in single years.
    /// </summary>
    internal void DropEmptyRowsExcept(Func<int, bool> isWantedAge)
    {
        var kept = Enumerable
            .Range(0, Ages.Length)
            .Where(i => isWantedAge(Ages[i]) || Values[i] is not (null or 0))
            .ToList();
        if (kept.Count == Ages.Length)
            return;

        rows = kept.ConvertAll(i => rows[i]);
        Ages = [.. kept.Select(i => Ages[i])];
        Values = [.. kept.Select(i => Values[i])];
        Ax = null;
    }

    internal FileFaultException Fault(FileFaultCode code, Text reason, IEnumerable<string?> cells) =>
        new(code, reason) { Sheet = Sheet, Cells = [.. cells.OfType<string>()] };

    private bool CanCloseAt(int gap, Func<double, bool>? endsTable)
    {
        var lastsToEnd = NextWhere(isUsable: true, from: gap, endsTable) == Values.Length;
        return Ages[gap] >= ExtremeAge || (Ages[gap] >= OldAge && lastsToEnd);
    }

    /// <summary>
    /// The next group whose value is usable, or the next whose value is not. Past the last if there is none.
    /// </summary>
    private int NextWhere(bool isUsable, int from, Func<double, bool>? endsTable)
    {
        var group = from;
        while (group < Values.Length && IsUsable(group, endsTable) != isUsable)
            group++;

        return group;
    }

    private bool IsUsable(int group, Func<double, bool>? endsTable)
    {
        if (Values[group] is not { } value)
            return false;

        return Ages[group] < OldAge || endsTable is null || !endsTable(value);
    }

    private string? ValueCellWithError(int index)
    {
        var cell = index < rows.Count ? rows[index].Row[table.Columns.Values.Index] : Cells.Cell.Empty;
        return cell.IsError ? $"{ValueCell(index)} ({cell.Text})" : ValueCell(index);
    }

    private FileFaultException ValuesMissing()
    {
        var empty = Enumerable.Range(0, Values.Length).Where(i => Values[i] is null).Take(EmptyCellsShown).ToList();
        var cells = empty.ConvertAll(ValueCell);
        var reason = new SeriesMessages.ValuesMissing(
            empty.ConvertAll(ValueCellWithError),
            empty.ConvertAll(i => Ages[i])
        );
        return new FileFaultException(FileFaultCode.BadCell, reason)
        {
            Sheet = Sheet,
            Cells = [.. cells.OfType<string>()],
            Suggestions =
                table.Measure == Measure.Deaths
                    ?
                    [
                        [Remedies.MissingDeathsAreZero],
                    ]
                    : [],
        };
    }

    private string? CellAt(int column, int index) =>
        index >= 0 && index < rows.Count && !IsAbsent(index) ? CellNames.Of(column, rows[index].Row) : null;
}
