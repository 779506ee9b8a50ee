using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Writing;
using LifeTableApi.Http;
using LifeTableApi.Results;

namespace LifeTableApi.Output;

/// <summary>Sends one result in the format that was asked for.</summary>
internal static class ResultWriter
{
    public static async Task WriteAsync(
        HttpContext http,
        ResultBody result,
        OutputOptions output,
        string fileName,
        IReadOnlyList<string> keys,
        IReadOnlyList<string> columns
    )
    {
        if (output.Format is OutputFormat.Json or OutputFormat.Ndjson)
        {
            await WriteJsonAsync(
                http,
                !output.SummaryOnly ? result
                    : SummaryRow.Of(result).ToArray() is var rows && result is LifeTableResult ? rows[0]
                    : rows
            );
            return;
        }

        var language = Languages.Of(http.Request);
        var layout = new ReportLayout(keys, output.SummaryOnly ? ["e0"] : columns, language);
        if (output.Format == OutputFormat.Svg)
        {
            var svg = result.Chart(
                output.Chart,
                output.ChartSex,
                new ChartOptions(language, output.Title, output.Width ?? 760)
            );
            await SendAsync(http, OutputOptions.Svg + "; charset=utf-8", svg);
        }
        else if (output.Format == OutputFormat.Csv)
        {
            using var buffer = new PooledBuffer();
            var csv = new CsvReport(layout, output.CsvStyle == CsvStyle.Semicolon);
            csv.WriteHeader(buffer);
            foreach (var item in result.KeyedReport(output.SummaryOnly))
                csv.Write(item, buffer);
            Attach(http, fileName + ".csv");
            await SendAsync(http, OutputOptions.Csv + "; charset=utf-8", buffer.Written);
        }
        else
        {
            using var book = new MemoryStream();
            await WorkbookReport.WriteAsync(
                result.KeyedReport(output.SummaryOnly).ToAsyncEnumerable(),
                layout,
                book,
                http.RequestAborted
            );
            Attach(http, fileName + ".xlsx");
            await SendAsync(http, OutputOptions.Xlsx, book.ToArray());
        }
    }

    public static async Task WriteJsonAsync(
        HttpContext http,
        object body,
        string contentType = "application/json; charset=utf-8"
    )
    {
        using var buffer = new PooledBuffer();
        buffer.WriteJson(body);
        await SendAsync(http, contentType, buffer.Written);
    }

    public static void Attach(HttpContext http, string fileName) =>
        http.Response.Headers.ContentDisposition = $"attachment; filename=\"{fileName}\"";

    private static ValueTask SendAsync(HttpContext http, string contentType, ReadOnlyMemory<byte> body)
    {
        (http.Response.ContentType, http.Response.ContentLength) = (contentType, body.Length);
        http.Response.Headers.Vary = Microsoft.Extensions.Primitives.StringValues.Concat(
            http.Response.Headers.Vary,
            "Accept, Accept-Language"
        );
        return http.Response.Body.WriteAsync(body);
    }
}
