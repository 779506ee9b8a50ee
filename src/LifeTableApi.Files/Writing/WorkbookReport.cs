using SpreadCheetah;

namespace LifeTableApi.Files.Writing;

/// <summary>Writes items as a workbook: formatted tables, then a sheet of method and warnings.</summary>
public static class WorkbookReport
{
    public static async Task WriteAsync(
        IAsyncEnumerable<ReportItem> items,
        ReportLayout layout,
        Stream output,
        CancellationToken cancellation
    )
    {
        var options = new SpreadCheetahOptions { DocumentProperties = null };
        await using var spreadsheet = await Spreadsheet.CreateNewAsync(output, options, cancellation);
        var book = new StyledWorkbook(spreadsheet);
        var tables = new TableSheets(book, layout);
        var notes = new NotesSheet(book, layout);
        var expectancies = new ExpectancySheet(book, layout);
        var annexes = new AnnexSheets(book, layout);

        await tables.StartSheetAsync(cancellation);
        await foreach (var item in items.WithCancellation(cancellation))
        {
            notes.Collect(item);
            expectancies.Collect(item);
            annexes.Collect(item);
            await tables.AddAsync(item, cancellation);
        }
        await annexes.WriteAsync(cancellation);
        await notes.WriteAsync(cancellation);
        await expectancies.WriteAsync(cancellation);
        await spreadsheet.FinishAsync(cancellation);
    }
}
