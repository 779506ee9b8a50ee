using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Writing;

/// <summary>Figures of another shape than a table's own, which a workbook gives a sheet to themselves.</summary>
/// <param name="Sheet">The sheet's name.</param>
/// <param name="Columns">In the sheet's order, all of one length. NaN is an empty cell.</param>
public sealed record Annex(Message Sheet, OrderedDictionary<string, double[]> Columns);

/// <summary>
/// Holds the tables' annexes until the tables are done, since a workbook is written a sheet at a time.
/// </summary>
internal sealed class AnnexSheets(StyledWorkbook book, ReportLayout layout)
{
    private readonly List<(Message Sheet, ReportItem Rows)> held = [];

    public void Collect(ReportItem item)
    {
        foreach (var annex in item.Annexes())
            held.Add((annex.Sheet, new ReportItem(item.Key, item.Sex, annex.Columns)));
    }

    public async Task WriteAsync(CancellationToken cancellation)
    {
        foreach (var items in held.GroupBy(annex => annex.Sheet, annex => annex.Rows))
        {
            string[] columns = [.. items.SelectMany(item => item.Columns.Keys).Distinct()];
            var sheet = new TableSheets(book, layout with { Columns = columns });
            await sheet.StartSheetAsync(items.Key, cancellation);
            foreach (var item in items)
                await sheet.AddAsync(item, cancellation);
        }
    }
}
