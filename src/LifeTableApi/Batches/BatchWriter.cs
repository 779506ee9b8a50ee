using System.Buffers;
using LifeTableApi.Calculations;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Writing;
using LifeTableApi.Http;
using LifeTableApi.Output;
using LifeTableApi.Problems;
using LifeTableApi.Results;
using LifeTableApi.Uploads;

namespace LifeTableApi.Batches;

/// <summary>Sends a batch's answers in the format that was asked for.</summary>
internal sealed class BatchWriter(HttpContext http, Operation operation, OutputOptions output, Language language)
{
    // Its sheet of method and warnings is held in memory until the end.
    private const int MostTablesInWorkbook = 100_000;

    // Holds the answers to a chunk of abridged tables without growing.
    private const int ChunkAnswerBytes = 1 << 18;

    private readonly HttpResponse response = http.Response;
    private readonly CancellationToken cancellation = http.RequestAborted;
    private readonly ResultView view = output.ViewIn(language);

    public Task SendAllAsync(BatchRun run) =>
        output.Format switch
        {
            OutputFormat.Csv => SendCsvAsync(run),
            OutputFormat.Xlsx => SendWorkbookAsync(run),
            _ => SendNdjsonAsync(run),
        };

    /// <summary>Answers as the route for one table would, with the table's key.</summary>
    public Task SendOneAsync(ResultBody result)
    {
        var key = result.Key ?? RowKey.None;
        var presentation = operation.Presentation.KeyedBy(key.Pairs.Select(pair => pair.Key));
        return new ResultWriter(http, output).SendAsync(result, presentation, operation.Name);
    }

    private static ReportItem WithinWorkbookLimit(ReportItem item, int index)
    {
        if (index < MostTablesInWorkbook)
            return item;

        var message = new BatchMessages.WorkbookTooLarge(MostTablesInWorkbook, OutputFormat.Csv.AsRemedy());
        throw new ProblemException(ProblemCode.RequestTooLarge, message);
    }

    private Task SendNdjsonAsync(BatchRun run)
    {
        response.ContentType = MediaTypes.Ndjson;
        return StreamAsync(run, header: default, (answer, buffer) => answer.WriteNdjson(buffer, view));
    }

    private async Task SendCsvAsync(BatchRun run)
    {
        var csv = new CsvReport(await LayoutAsync(run), output.CsvStyle == CsvStyle.Semicolon);
        var header = new ArrayBufferWriter<byte>();
        csv.WriteHeader(header);

        response.ContentType = MediaTypes.Csv + MediaTypes.InUtf8;
        response.AttachAs(operation.Name + ".csv");
        await StreamAsync(run, header.WrittenMemory, WriteRows);

        void WriteRows(BatchAnswer answer, PooledBuffer buffer)
        {
            foreach (var item in answer.Report(view))
                csv.Write(item, buffer);
        }
    }

    private async Task SendWorkbookAsync(BatchRun run)
    {
        var layout = await LayoutAsync(run);
        var chunks = run.ChunksAsync(() => new List<ReportItem>(), AddItems, cancellation);
        var items = chunks.SelectMany(chunk => chunk).Select(WithinWorkbookLimit);

        // Spooled, so that a workbook which turns out too large is still refused with a status.
        using var book = new Spool();
        await WorkbookReport.WriteAsync(items, layout, book.Writer, cancellation);

        response.ContentType = MediaTypes.Xlsx;
        response.ContentLength = book.Length;
        response.AttachAs(operation.Name + ".xlsx");
        await book.OpenRead().CopyToAsync(response.Body, cancellation);

        void AddItems(BatchAnswer answer, List<ReportItem> chunk) => chunk.AddRange(answer.Report(view));
    }

    private async Task<ReportLayout> LayoutAsync(BatchRun run)
    {
        var keyNames = await Task.Run(run.KeyNames, cancellation);
        return operation.Presentation.KeyedBy(keyNames).Layout(view);
    }

    private async Task StreamAsync(BatchRun run, ReadOnlyMemory<byte> header, Action<BatchAnswer, PooledBuffer> write)
    {
        try
        {
            await foreach (var chunk in run.ChunksAsync(() => new PooledBuffer(ChunkAnswerBytes), write, cancellation))
            {
                using (chunk)
                {
                    // The header waits for the first answers, so that a fault before them still gets its status.
                    if (!response.HasStarted)
                        await response.Body.WriteAsync(header, cancellation);
                    await response.Body.WriteAsync(chunk.Written, cancellation);
                }
            }
        }
        catch (FileFaultException fault) when (response.HasStarted)
        {
            // Too late for a status: the last line says why the rest is missing.
            using var lastLine = new PooledBuffer();
            write(await run.AnswerToAsync(fault), lastLine);
            await response.Body.WriteAsync(lastLine.Written, cancellation);
        }
    }
}
