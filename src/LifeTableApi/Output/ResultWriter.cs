using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Publishing;
using LifeTableApi.Files.Writing;
using LifeTableApi.Http;
using LifeTableApi.Problems;
using LifeTableApi.Results;

namespace LifeTableApi.Output;

/// <summary>Sends one result in the format that was asked for.</summary>
internal sealed class ResultWriter(HttpContext http, OutputOptions output)
{
    /// <summary>For a result whose text is too large to hold.</summary>
    public bool Streams { get; init; }

    private Language Language => Languages.Of(http.Request);

    private ResultView View => output.ViewIn(OutputOptions.AudienceOf(http.Request));

    /// <param name="fileName">For a download, without its extension.</param>
    public Task SendAsync(ResultBody result, Presentation presentation, string fileName) =>
        output.Format switch
        {
            OutputFormat.Csv => SendCsvAsync(result, presentation, fileName),
            OutputFormat.Xlsx when output.IsPublication => SendPublicationAsync(result),
            OutputFormat.Xlsx => SendWorkbookAsync(result, presentation, fileName),
            OutputFormat.Svg => SendChartAsync(result),
            _ => SendJsonAsync(output.Columns is not null ? Summary(result) : result),
        };

    /// <summary>A row for one table, and an array of them for a result that may hold several.</summary>
    private object Summary(ResultBody result)
    {
        var rows = SummaryRow.Of(result, View).ToArray();
        return result is LifeTableResult ? rows[0] : rows;
    }

    private Task SendJsonAsync(object body) => Streams ? StreamJsonAsync(body) : http.Response.SendJsonAsync(body);

    private async Task StreamJsonAsync(object body)
    {
        http.Response.Describe(MediaTypes.Json + MediaTypes.InUtf8, length: null);
        await using var client = new ClientStream(http);
        await client.WriteJsonAsync(body);
    }

    private async Task SendCsvAsync(ResultBody result, Presentation presentation, string fileName)
    {
        var layout = presentation.Layout(View);
        var csv = new CsvReport(layout, output.CsvStyle == CsvStyle.Semicolon);

        using var text = new PooledBuffer();
        csv.WriteHeader(text);
        http.Response.AttachAs(fileName + ".csv");
        if (Streams)
        {
            await StreamCsvAsync(text.Written, csv.Pieces(result.KeyedReport(View)));
            return;
        }

        foreach (var item in result.KeyedReport(View))
            csv.Write(item, text);
        await http.Response.SendAsync(MediaTypes.Csv + MediaTypes.InUtf8, text.Written);
    }

    /// <summary>The rows are written twice, first for their length: without it, a cut file could look whole.</summary>
    private async Task StreamCsvAsync(ReadOnlyMemory<byte> header, IEnumerable<ReadOnlyMemory<byte>> rows)
    {
        var length = header.Length + rows.Sum(piece => (long)piece.Length);
        http.Response.Describe(MediaTypes.Csv + MediaTypes.InUtf8, length);

        await using var client = new ClientStream(http);
        foreach (var piece in rows.Prepend(header))
            await client.WriteAsync(piece);
    }

    private async Task SendWorkbookAsync(ResultBody result, Presentation presentation, string fileName)
    {
        var layout = presentation.Layout(View);
        var items = result.KeyedReport(View).ToAsyncEnumerable();
        if (Streams)
        {
            await LargeSheets.SendWorkbookAsync(http, items, layout, fileName);
            return;
        }

        using var book = new MemoryStream();
        await WorkbookReport.WriteAsync(items, layout, book, http.RequestAborted);

        http.Response.AttachAs(fileName + ".xlsx");
        await http.Response.SendAsync(MediaTypes.Xlsx, book.ToArray());
    }

    private Task SendPublicationAsync(ResultBody result)
    {
        var book = new PublicationWriter(http, output.Imprint, output.Columns);
        book.Add(result);
        return book.SendAsync();
    }

    private async Task SendChartAsync(ResultBody result)
    {
        var options = new ChartOptions(Language, output.Imprint.Title, output.Width)
        {
            Subject = result.Key is null ? null : Excerpt.Of(Caption.Of(result.Key.Pairs, Language).Text),
        };
        var svg = result.Chart(output.Chart, output.ChartSex, options);
        await http.Response.SendAsync(MediaTypes.Svg + MediaTypes.InUtf8, svg);
    }
}
