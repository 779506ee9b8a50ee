using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Series;
using LifeTableApi.Files.Reading.Tables;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading;

/// <summary>One table's cells, found but not yet read. Reading is the costly part, and is safe on any thread.</summary>
public sealed partial class RawTable
{
    private readonly FoundTable table;
    private readonly ReadOptions options;
    private readonly IReadOnlyList<Warning> fileWarnings;

    internal RawTable(FoundTable table, ReadOptions options, IReadOnlyList<Warning> fileWarnings)
    {
        this.table = table;
        this.options = options;
        this.fileWarnings = fileWarnings;
    }

    public Measure Measure => table.Measure;

    /// <summary>What users call its values.</summary>
    public string Name
    {
        get => field ?? ReadOptions.NameOf(Measure);
        internal init;
    }

    /// <summary>Null if neither the file nor the user gave it.</summary>
    public Sex? Sex => table.Sex;

    public IReadOnlyList<KeyValuePair<string, string>> Key => table.Key;

    public string? Sheet => table.Sheet;

    public int FirstRow => RowSpan().First;

    public int LastRow => RowSpan().Last;

    /// <summary>The letter and heading of the column of ages.</summary>
    public string AgeColumn => Describe(table.Run.Block.Roles.Age);

    public string ValueColumn => Describe(table.Columns.Values);

    public string? AxColumn => table.Columns.Ax is { } ax ? Describe(ax) : null;

    /// <summary>The unit that the nearest heading or title gives to rates and probabilities.</summary>
    public double? Per => table.Per;

    internal ReadOptions Options => options;

    internal Run Run => table.Run;

    internal bool IsTotal => table.Columns.Values.IsTotal || Key.Any(part => Heading.Parse(part.Value).IsTotal);

    internal bool HasNumbers => table.Run.Rows.Any(row => row.Row[table.Columns.Values.Index].IsNumber);

    internal string? TitleYear => table.Run.Block.Titles.Year;

    /// <summary>With a value in every group.</summary>
    public AgeSeries ReadCounts(WarningLog warnings)
    {
        var counts = Read(warnings);
        counts.CloseAtGap(warnings);
        return counts;
    }

    /// <summary>Gives the deaths read from this table a value in every group: none, where that is plausible.</summary>
    public AgeSeries CompleteDeaths(AgeSeries deaths, AgeSeries people, WarningLog warnings)
    {
        AbsentDeaths.ReadAsNone(deaths, people, options, warnings);
        deaths.CloseAtGap(warnings);
        return deaths;
    }

    public AgeSeries Read(WarningLog warnings)
    {
        warnings.AddRange(fileWarnings);
        warnings.AddRange(table.Run.Block.Sheet.Warnings);
        return new SeriesReader(table, options, warnings).Read();
    }

    internal RawTable WithRows(List<AgeRow> rows)
    {
        var run = table.Run with { Rows = rows };
        return new RawTable(table with { Run = run }, options, fileWarnings);
    }

    /// <summary>Of the file's own rows. A plain loop, since every table of a batch reports them.</summary>
    private (int First, int Last) RowSpan()
    {
        var rows = table.Run.Rows;
        var first = int.MaxValue;
        var last = 0;
        for (var i = 0; i < rows.Count; i++)
        {
            var number = rows[i].Row.PlaceOf(table.Columns.Values.Index).Row;
            first = Math.Min(first, number);
            last = Math.Max(last, number);
        }
        return (first, last);
    }

    private IEnumerable<CellPlace> PlacesOf(HeadedColumn column) =>
        table.Run.Rows.Select(row => row.Row.PlaceOf(column.Index));

    /// <summary>
    /// Cells that were moved go by the file's own letters: "B-N" where they ran across, "F,P" if folded.
    /// </summary>
    private string Describe(HeadedColumn column)
    {
        if (table.Run.Rows[0].Row.Origins is null)
            return column.Description;

        var letters = PlacesOf(column)
            .Select(place => place.Column)
            .Distinct()
            .Order()
            .Select(CellNames.Letter)
            .ToList();
        var own = letters.Count > 2 ? $"{letters[0]}-{letters[^1]}" : string.Join(',', letters);
        return own + column.Description[column.Letter.Length..];
    }
}
