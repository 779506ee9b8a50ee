using LifeTableApi.Files.Reading.Cells;

namespace LifeTableApi.Files.Reading.Regions;

/// <summary>A sheet that holds something, whether or not it has ages, and a row of it to show in an error.</summary>
internal sealed record SheetGlimpse(string? Name, Row Row)
{
    /// <summary>The first row of several cells shows how the sheet was cut, which a title does not.</summary>
    public static SheetGlimpse Of(Sheet sheet, SheetSample sample) =>
        new(sheet.Name, sample.Rows.FirstOrDefault(row => row.Cells.Length > 1, sample.Rows[0]));
}
