using LifeTableApi.Files.Writing;

namespace LifeTableApi.Results;

internal static class PrintedColumns
{
    /// <summary>
    /// The item with what a publication prints besides: the input counts, and the ratios that suit its ages.
    /// </summary>
    public static ReportItem ForPrint(this ReportItem item, LifeTableResult result)
    {
        var ages = result.Source.Ages;
        var columns = item.Columns.Concat(result.Method.Counts?.ColumnsOn(ages) ?? []).ToDictionary();

        if (result.SingleYearRatios is { } yearly)
            columns[Presentation.SingleYearRatioColumn] = yearly.Column();

        // The birth ratio and the open one make up the number only where every group has five years.
        if (result.SurvivalRatios is { } ratios && ratios.Ratios.Length + 2 == ages.Count)
            columns[PrintColumns.RatiosIntoGroup] = [ratios.Birth, .. ratios.Ratios, ratios.Open];

        return item with
        {
            Columns = columns,
        };
    }
}
