using System.Buffers;
using LifeTableApi.Calculations;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Writing;
using LifeTableApi.Http;
using LifeTableApi.Output;
using LifeTableApi.Problems;
using LifeTableApi.Results;
using LifeTableApi.Uploads;

namespace LifeTableApi.Batches;

/// <summary>Runs a batch's tables and sends their answers in order. One bad table never stops the others.</summary>
internal sealed class BatchRun(Operation operation, OutputOptions output, Workspace work, ILogger logger)
{
    // Its sheet of method and warnings is held in memory until the end.
    private const int MostTablesInWorkbook = 100_000;

    // Large enough that handing work between threads costs little, small enough to start answering at once.
    private const int ChunkTables = 56,
        ChunkBytes = 1 << 16,
        ChunkAnswerBytes = 1 << 18;

    public async Task SendAsync(BatchSource source, HttpContext http)
    {
        var (response, cancellation) = (http.Response, http.RequestAborted);
        if (output.Format is not (OutputFormat.Csv or OutputFormat.Xlsx))
        {
            response.ContentType = MediaTypes.Ndjson;
            await StreamAsync(source, WriteJson, ReadOnlyMemory<byte>.Empty, http);
            return;
        }

        var keys = await Task.Run(() => source.KeyNames().Union(operation.Presentation.Keys).ToArray(), cancellation);
        var layout = new ReportLayout(
            keys,
            output.SummaryOnly ? ["e0"] : operation.Presentation.Columns,
            work.Language
        );
        if (output.Format == OutputFormat.Csv)
        {
            var (csv, header) = (
                new CsvReport(layout, output.CsvStyle == CsvStyle.Semicolon),
                new ArrayBufferWriter<byte>()
            );
            csv.WriteHeader(header);
            response.ContentType = MediaTypes.Csv + "; charset=utf-8";
            http.Response.AttachAs(operation.Name + ".csv");
            await StreamAsync(
                source,
                (answer, buffer) => Items(answer).ForEach(item => csv.Write(item, buffer)),
                header.WrittenMemory,
                http
            );
            return;
        }

        // Spooled, so that a workbook which turns out too large is still refused with a status.
        using var book = new Spool();
        await WorkbookReport.WriteAsync(WorkbookItems(source, cancellation), layout, book.Writer, cancellation);
        (response.ContentType, response.ContentLength) = (MediaTypes.Xlsx, book.Length);
        http.Response.AttachAs(operation.Name + ".xlsx");
        await book.OpenRead().CopyToAsync(response.Body, cancellation);
    }

    private IEnumerable<List<BatchItem>> Chunks(BatchSource source)
    {
        var (chunk, bytes) = (new List<BatchItem>(), 0);
        foreach (var item in source.Items)
        {
            chunk.Add(item);
            if (!operation.IsHeavy && chunk.Count < ChunkTables && (bytes += item.Size) < ChunkBytes)
                continue;
            yield return chunk;
            (chunk, bytes) = ([], 0);
        }
        if (chunk.Count > 0)
            yield return chunk;
    }

    private async Task StreamAsync(
        BatchSource source,
        Action<object, PooledBuffer> write,
        ReadOnlyMemory<byte> header,
        HttpContext http
    )
    {
        var written = OrderedParallel.SelectAsync(
            Chunks(source),
            async (chunk, cancellation) =>
            {
                var buffer = new PooledBuffer(ChunkAnswerBytes);
                foreach (var item in chunk)
                    write(await AnswerAsync(item, cancellation), buffer);
                return buffer;
            },
            http.RequestAborted
        );

        try
        {
            await foreach (var buffer in written)
            {
                using var sent = buffer;
                if (!http.Response.HasStarted)
                    await http.Response.Body.WriteAsync(header, http.RequestAborted);
                await http.Response.Body.WriteAsync(sent.Written, http.RequestAborted);
            }
        }
        catch (FileFaultException fault) when (http.Response.HasStarted)
        {
            // Too late for a status: the last line says why the rest is missing.
            using var last = new PooledBuffer();
            write(new BatchFailure(null, null, Failures.Describe(fault, work.Language, logger)), last);
            await http.Response.Body.WriteAsync(last.Written, http.RequestAborted);
        }
    }

    private IAsyncEnumerable<ReportItem> WorkbookItems(BatchSource source, CancellationToken cancellation) =>
        OrderedParallel
            .SelectAsync(
                Chunks(source),
                async (chunk, token) =>
                {
                    List<ReportItem> items = [];
                    foreach (var item in chunk)
                        items.AddRange(Items(await AnswerAsync(item, token)));
                    return items;
                },
                cancellation
            )
            .SelectMany(items => items)
            .Select(
                (item, i) =>
                    i < MostTablesInWorkbook
                        ? item
                        : throw new ProblemException(
                            ProblemCode.RequestTooLarge,
                            $"A workbook holds {MostTablesInWorkbook} tables at most. Ask for format=csv.",
                            $"Un libro admite {MostTablesInWorkbook} tablas como máximo. Pida format=csv."
                        )
            );

    /// <summary>A <see cref="ResultBody"/> or a <see cref="BatchFailure"/>.</summary>
    private async ValueTask<object> AnswerAsync(BatchItem item, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            var result = await item.RunAsync(operation, work);
            result.Key = item.Key;
            return result;
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            var problem = Failures.Describe(fault, work.Language, logger);
            work.Metrics.CountBatchFailure(problem.Code);
            return new BatchFailure(item.Key, item.Sex, problem);
        }
    }

    private void WriteJson(object answer, PooledBuffer buffer)
    {
        foreach (
            var line in output.SummaryOnly && answer is ResultBody result
                ? SummaryRow.Of(result)
                : (IEnumerable<object>)[answer]
        )
        {
            buffer.WriteJson(line);
            buffer.Write("\n"u8);
        }
    }

    private List<ReportItem> Items(object answer) =>
        answer is BatchFailure(var key, var sex, var error)
            ?
            [
                new(key?.Pairs ?? [], sex, new Dictionary<string, double[]>())
                {
                    Error = new(
                        error.Code,
                        null,
                        error.Errors is { Count: > 1 } all
                            ? string.Join(' ', all.Values.SelectMany(one => one))
                            : error.Detail
                    ),
                },
            ]
            : [.. ((ResultBody)answer).KeyedReport(output.SummaryOnly)];
}
