using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Series;
using LifeTableApi.Files.Reading.Tables;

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

    /// <summary>Null if neither the file nor the user gave it.</summary>
    public Sex? Sex => table.Sex;

    public IReadOnlyList<KeyValuePair<string, string>> Key => table.Key;

    public string? Sheet => table.Sheet;

    public int FirstRow => table.Run.Rows[0].Row.Number;

    public int LastRow => table.Run.Rows[^1].Row.Number;

    /// <summary>The letter and heading of the column of ages.</summary>
    public string AgeColumn => table.Run.Block.Roles.Age.Description;

    public string ValueColumn => table.Columns.Values.Description;

    public string? AxColumn => table.Columns.Ax?.Description;

    /// <summary>The unit that the nearest heading or title gives to rates and probabilities.</summary>
    public double? Per => table.Per;

    internal ReadOptions Options => options;

    internal int RowCount => table.Run.Rows.Count;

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
        return new SeriesReader(table, options, warnings).Read();
    }
}
