using LifeTableApi.Files.Writing;
using LifeTableApi.Http;
using LifeTableApi.Uploads;

namespace LifeTableApi.Output;

/// <summary>Sends CSV files and workbooks that are too large to hold.</summary>
internal static class LargeSheets
{
    /// <summary>The rows of one item at a time. Each piece is overwritten by the next.</summary>
    public static IEnumerable<ReadOnlyMemory<byte>> Pieces(this CsvReport csv, IEnumerable<ReportItem> items)
    {
        using var text = new PooledBuffer();
        foreach (var item in items)
        {
            text.Clear();
            csv.Write(item, text);
            yield return text.Written;
        }
    }

    public static Task SendWorkbookAsync(
        HttpContext http,
        IAsyncEnumerable<ReportItem> items,
        ReportLayout layout,
        string fileName
    ) => SendWorkbookAsync(http, file => WorkbookReport.WriteAsync(items, layout, file, http.RequestAborted), fileName);

    /// <summary>Spooled, so that a workbook which can't be finished is still refused with a status.</summary>
    public static async Task SendWorkbookAsync(HttpContext http, Func<Stream, Task> write, string fileName)
    {
        using var book = new Spool(SpoolShare.Of(http));
        await book.FillAsync(write);

        http.Response.Describe(MediaTypes.Xlsx, book.Length);
        http.Response.AttachAs(fileName + ".xlsx");
        await using var client = new ClientStream(http);
        await using var written = book.OpenRead();
        await written.CopyToAsync(client, http.RequestAborted);
    }
}
