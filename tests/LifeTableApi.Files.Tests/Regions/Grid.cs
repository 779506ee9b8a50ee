using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Tests.Regions;

/// <summary>Cells and rows written by hand, with a bar between cells, so that a test needs no earlier pass.</summary>
internal static class Grid
{
    public static List<Row> Rows(params string[] lines) =>
        [.. lines.Select((line, i) => new Row(i + 1, [.. line.Split('|').Select(text => new Cell(text))]))];

    public static List<AgeRow> AgeRows(params string[] lines) => AgeRows(ageColumn: 0, lines);

    public static List<AgeRow> AgeRows(int ageColumn, params string[] lines) =>
        Rows(lines).ConvertAll(row => new AgeRow(row, AgeLabels.Parse(row[ageColumn].Text)));

    public static SheetProfile Profile(params string[] lines) =>
        SheetProfiler.Profile(new SheetSample(Rows(lines), IsWhole: true), new ReadOptions())!;

    /// <summary>A sheet with ages in column A, and numbers in as many columns beside it.</summary>
    public static SheetProfile AgesAndValues(int valueColumns) =>
        new()
        {
            AgeColumn = 0,
            FirstValueColumn = 1,
            Columns = [.. Enumerable.Repeat(new ColumnProfile { IsNumeric = true }, valueColumns + 1)],
        };

    public static int[] Numbers(IEnumerable<AgeRow> rows) => [.. rows.Select(row => row.Row.Number)];
}
