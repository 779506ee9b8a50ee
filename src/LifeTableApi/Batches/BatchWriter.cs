using LifeTableApi.Admission;
using LifeTableApi.Calculations;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Writing;
using LifeTableApi.Http;
using LifeTableApi.Output;
using LifeTableApi.Problems;
using LifeTableApi.Results;

namespace LifeTableApi.Batches;

/// <summary>Sends a batch's answers in the format that was asked for.</summary>
internal sealed class BatchWriter(HttpContext http, Operation operation, BatchQuery query, Audience audience)
{
    // Its sheet of method and warnings is held in memory until the end.
    private const int MostTablesInWorkbook = 100_000;

    private readonly OutputOptions output = query.Output;
    private readonly HttpResponse response = http.Response;
    private readonly CancellationToken cancellation = http.RequestAborted;
    private readonly ResultView view = query.Output.ViewIn(audience);

    public required Presentation Presentation { get; init; }

    public Task SendAllAsync(BatchRun run) =>
        output.Format switch
        {
            OutputFormat.Csv => SendCsvAsync(run),
            OutputFormat.Xlsx when output.IsPublication => SendPublicationAsync(run),
            OutputFormat.Xlsx => SendWorkbookAsync(run),
            _ => SendNdjsonAsync(run),
        };

    /// <summary>Answers as the route for one table would, with the table's key.</summary>
    public Task SendOneAsync(ResultBody result, bool streams)
    {
        var key = result.Key ?? RowKey.None;
        var presentation = Presentation.KeyedBy(key.Pairs.Select(pair => pair.Key));
        var writer = new ResultWriter(http, output) { Streams = streams };
        return writer.SendAsync(result, presentation, operation.Name);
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
        return StreamAsync(run, new NdjsonText(view));
    }

    private async Task SendCsvAsync(BatchRun run)
    {
        var csv = new CsvReport(await LayoutAsync(run), output.CsvStyle == CsvStyle.Semicolon);

        response.ContentType = MediaTypes.Csv + MediaTypes.InUtf8;
        response.AttachAs(operation.Name + ".csv");
        await StreamAsync(run, new CsvText(csv, view));
    }

    private async Task SendWorkbookAsync(BatchRun run)
    {
        var layout = await LayoutAsync(run);
        var items = run.ChunksAsync(write: null, cancellation)
            .SelectMany(chunk => chunk.Unwritten.SelectMany(answer => answer.Report(view)))
            .Select(WithinWorkbookLimit);

        await PackAsync(() => LargeSheets.SendWorkbookAsync(http, items, layout, operation.Name));
    }

    private Task SendPublicationAsync(BatchRun run) =>
        PackAsync(async () =>
        {
            var book = new PublicationWriter(http, output.Imprint, output.Columns);
            await foreach (var chunk in run.ChunksAsync(write: null, cancellation))
            {
                foreach (var (result, failure) in chunk.Unwritten)
                {
                    // The reader of a book has no use for a failure's fixes.
                    if (failure is not null)
                        book.Add([(failure with { Error = failure.Error with { Fixes = null } }).Report()]);
                    else
                        book.Add(result!);
                }
            }
            await book.SendAsync();
        });

    /// <summary>Packing the sheets is most of a workbook's work, so it is done on the threads of the batch.</summary>
    private Task PackAsync(Func<Task> pack)
    {
        var capacity = http.RequestServices.GetRequiredService<Capacity>();
        var threads = operation.IsHeavy ? capacity.LargeThreads : capacity.BatchThreads;
        return threads.RunAsync(pack, cancellation);
    }

    private async Task<ReportLayout> LayoutAsync(BatchRun run)
    {
        var keyNames = await OwnThread.Run(run.KeyNames, cancellation);
        return Presentation.KeyedBy(keyNames).Layout(view);
    }

    private async Task StreamAsync(BatchRun run, IBatchText text)
    {
        response.VaryByReader();
        await using var client = new ClientStream(http);

        // The header waits here for the first answers, so that a fault before them still gets its status.
        using var unsent = new PooledBuffer();
        text.WriteHeader(unsent);

        var end = new BatchEnd(Results: 0, Failures: 0, Complete: true);
        try
        {
            await foreach (var chunk in run.ChunksAsync(text.Write, cancellation))
            {
                await client.WriteAsync(unsent.Written);
                unsent.Clear();

                await client.WriteAsync(chunk.Text);
                foreach (var answer in chunk.Unwritten)
                    await text.StreamAsync(answer, client);
                end = end with { Results = end.Results + chunk.Results, Failures = end.Failures + chunk.Failures };
            }
        }
        catch (FileFaultException fault) when (response.HasStarted)
        {
            // Too late for a status: an error says why the rest is missing.
            text.Write(await run.AnswerToAsync(fault), unsent);
            end = end with { Failures = end.Failures + 1, Complete = false };
        }

        if (query.WantsEnd)
            text.WriteEnd(end, unsent);
        await client.WriteAsync(unsent.Written);
    }
}
