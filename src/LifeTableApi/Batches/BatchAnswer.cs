using System.Buffers;
using LifeTableApi.Files.Writing;
using LifeTableApi.Http;
using LifeTableApi.Results;

namespace LifeTableApi.Batches;

/// <summary>What one item of a batch came to: a result, or else a failure.</summary>
internal readonly record struct BatchAnswer(ResultBody? Result, BatchFailure? Failure)
{
    public static BatchAnswer Of(ResultBody result) => new(result, Failure: null);

    public static BatchAnswer Of(BatchFailure failure) => new(Result: null, failure);

    /// <summary>One line, but for a summary, which has a line for each table of the result.</summary>
    public void WriteNdjson(PooledBuffer buffer, ResultView view)
    {
        if (Result is null)
        {
            WriteLine(Failure!, buffer);
        }
        else if (view.HasOneRowPerTable)
        {
            foreach (var row in SummaryRow.Of(Result, view))
                WriteLine(row, buffer);
        }
        else
        {
            WriteLine(Result, buffer);
        }
    }

    public IEnumerable<ReportItem> Report(ResultView view) => Result?.KeyedReport(view) ?? [Failure!.Report()];

    private static void WriteLine(object line, PooledBuffer buffer)
    {
        buffer.WriteJson(line);
        buffer.Write("\n"u8);
    }
}
