using System.Globalization;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Series;
using LifeTableApi.Results;

namespace LifeTableApi.FileInputs;

/// <summary>The filling of one request from a file: what it warned of, and the cell behind each value.</summary>
internal sealed class FileReading(TableBuilder builder)
{
    private const int NoIndex = -1;

    private readonly List<(string Field, Func<int, string?> CellAt)> origins = [];

    private readonly List<WarningCode> settled = [];

    private bool usedAx;

    public TableBuilder Builder => builder;

    public WarningLog Warnings { get; } = [];

    /// <summary>The tables to report as read, where only the filling tells which they are.</summary>
    public RawTable[]? TablesUsed { get; set; }

    /// <summary>Ages as a request holds them.</summary>
    public static int?[] Ages(int[] ages) => Array.ConvertAll(ages, age => (int?)age);

    /// <summary>Notes that the file answers a doubt which the request alone may raise.</summary>
    public void Settle(WarningCode doubt) => settled.Add(doubt);

    public bool HasSettled(WarningBody warning) => settled.Exists(doubt => Words.Of(doubt) == warning.Code);

    /// <summary>Notes where a field came from, so that a fault in it can name its cell.</summary>
    /// <param name="field">Its path, or the end of it: lx also stands for initial.lx.</param>
    /// <param name="cellAt">By the value's index, which is negative for the field as a whole.</param>
    public void Trace(string field, Func<int, string?> cellAt) => origins.Add((field, cellAt));

    /// <summary>The same for a series: its values in that field, and its ax and ages in theirs.</summary>
    public void Trace(string field, AgeSeries series)
    {
        Trace(field, series.ValueCell);
        Trace("ax", series.AxCell);
        Trace("age", series.AgeCell);
    }

    /// <summary>The ax of the query, or else those of the file.</summary>
    /// <param name="keepOpen">False where the open group's rate is known: it has more digits than a printed ax.</param>
    public double?[]? Ax(AgeSeries series, double?[]? given, bool keepOpen)
    {
        if (given is not null || series.Ax is null)
            return given;

        usedAx = true;
        return keepOpen ? series.Ax : [.. series.Ax[..^1], null];
    }

    /// <summary>The cell behind a fault's path, such as mx[3]; null if no one cell is.</summary>
    public string? CellOf(string path)
    {
        var (field, index) = FieldAndIndex(path);
        foreach (var origin in origins)
        {
            if (field == origin.Field || field.EndsWith("." + origin.Field, StringComparison.Ordinal))
                return origin.CellAt(index);
        }
        return null;
    }

    /// <summary>The rows and columns that were used, for the result.</summary>
    public ReadReport Describe(RawTable table)
    {
        Dictionary<string, string> columns = new() { ["age"] = table.AgeColumn, [table.Name] = table.ValueColumn };
        if (usedAx && table.AxColumn is { } ax)
            columns["ax"] = ax;
        return new ReadReport(table.Sheet, table.FirstRow, table.LastRow, columns);
    }

    private static (string Field, int Index) FieldAndIndex(string path)
    {
        var bracket = path.LastIndexOf('[');
        if (path.EndsWith(']'))
            return (path[..bracket], int.Parse(path[(bracket + 1)..^1], CultureInfo.InvariantCulture));
        return (path, NoIndex);
    }
}
