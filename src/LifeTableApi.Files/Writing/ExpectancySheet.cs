namespace LifeTableApi.Files.Writing;

/// <summary>
/// A forecast at a glance: a row for each table, with life expectancy at its first age and the bounds.
/// </summary>
internal sealed class ExpectancySheet(StyledWorkbook book, ReportLayout layout)
{
    private static readonly string[] Figures = ["ex", "exLower", "exUpper"];

    private readonly List<ReportItem> rows = [];

    public void Collect(ReportItem item)
    {
        if (layout.HasExpectancySheet && item.Columns.ContainsKey(Figures[0]))
        {
            rows.Add(
                new ReportItem(item.Key, item.Sex, Figures.ToDictionary(name => name, name => item.Columns[name][..1]))
            );
        }
    }

    public async Task WriteAsync(CancellationToken cancellation)
    {
        if (rows.Count == 0)
            return;

        var sheet = new TableSheets(book, layout with { Columns = Figures });
        await sheet.StartSheetAsync(new ReportMessages.ExpectancySheet(), cancellation);
        foreach (var row in rows)
            await sheet.AddAsync(row, cancellation);
    }
}
