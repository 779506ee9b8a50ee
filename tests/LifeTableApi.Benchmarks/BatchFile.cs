using System.Diagnostics;

namespace LifeTableApi.Benchmarks;

/// <summary>The workload as a file, which the service answers in the format that it is sent.</summary>
internal sealed record BatchFile(string Path, string Format, int Tables)
{
    public const string Ndjson = "ndjson";
    public const string Csv = "csv";

    // Large, so that the client takes little of the cores that it shares with the service.
    private const int UploadBufferBytes = 1 << 18;
    private const int AnswerBufferBytes = 1 << 20;

    /// <summary>A table takes more than this in either format, and an error far less.</summary>
    private const long LeastBytesOfATable = 3000;

    public static string[] Formats { get; } = [Ndjson, Csv];

    public static BatchFile Write(string path, string format, int tables)
    {
        using var file = new StreamWriter(path) { NewLine = "\n" };
        if (format == Csv)
            WriteCsv(file, tables);
        else
            WriteNdjson(file, tables);

        return new BatchFile(path, format, tables);
    }

    /// <summary>From the first byte sent to the last received, checking that every table came back.</summary>
    public async Task<double> SecondsToAnswerAsync(HttpClient client)
    {
        var clock = Stopwatch.StartNew();

        using var request = new HttpRequestMessage(HttpMethod.Post, $"/api/v1/batch/from-rates?format={Format}");
        request.Content = new StreamContent(File.OpenRead(Path), UploadBufferBytes);
        using var response = await client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        response.EnsureSuccessStatusCode();

        await using var answer = await response.Content.ReadAsStreamAsync();
        var (lines, bytes) = await MeasureAsync(answer);
        if (lines != LinesOfAWholeAnswer() || bytes < LeastBytesOfATable * Tables)
            throw new InvalidOperationException($"{lines} lines in {bytes} bytes for {Tables} tables.");

        return clock.Elapsed.TotalSeconds;
    }

    private static void WriteNdjson(StreamWriter file, int tables)
    {
        foreach (var (area, rates) in Workload.Rates(tables).Index())
            file.WriteLine(Workload.BatchLine(area, rates));
    }

    private static void WriteCsv(StreamWriter file, int tables)
    {
        file.WriteLine("area,sex,age,mx");
        foreach (var (area, rates) in Workload.Rates(tables).Index())
        {
            foreach (var (group, rate) in rates.Index())
                file.WriteLine($"{area},male,{Workload.Model.Ages[group]},{rate}");
        }
    }

    private static async Task<(long Lines, long Bytes)> MeasureAsync(Stream answer)
    {
        var buffer = new byte[AnswerBufferBytes];
        long lines = 0;
        long bytes = 0;
        while (true)
        {
            var count = await answer.ReadAsync(buffer);
            if (count == 0)
                return (lines, bytes);

            lines += buffer.AsSpan(0, count).Count((byte)'\n');
            bytes += count;
        }
    }

    private long LinesOfAWholeAnswer()
    {
        const long HeaderLines = 1;
        long linesOfACsvTable = Workload.Model.Ages.Count;
        return Format == Csv ? HeaderLines + linesOfACsvTable * Tables : Tables;
    }
}
