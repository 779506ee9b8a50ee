using System.IO.Compression;

namespace LifeTableApi.Tests;

/// <summary>Large answers from a real process with little memory and little temporary space.</summary>
public sealed class SmallHeapTests(SmallHeapTests.SmallHeap server) : IClassFixture<SmallHeapTests.SmallHeap>
{
    // Enough for an answer to be streamed.
    private const int Dates = 60;

    private static readonly string Largest = LargeForecast.Request(LargeForecast.MostDates);

    [Fact]
    public async Task A_streamed_answer_has_every_date()
    {
        var answer = await server.Client.Post(LargeForecast.Route, LargeForecast.Request(Dates));

        Assert.Equal(Dates, answer.Expect(200).Json["female"]!["periods"]!.AsArray().Count);
    }

    [Fact]
    public async Task A_streamed_csv_file_states_its_length_and_has_every_row()
    {
        var answer = await server.Client.Post(LargeForecast.Route + "?format=csv", LargeForecast.Request(Dates));

        Assert.NotEqual(true, answer.Expect(200).Headers.TransferEncodingChunked);
        Assert.Equal(1 + 2 * Dates * LargeForecast.Ages, answer.Text.Count('\n'));
    }

    [Fact]
    public async Task A_spooled_workbook_is_a_whole_archive()
    {
        var answer = await server.Client.Post(LargeForecast.Route + "?format=xlsx", LargeForecast.Request(Dates));

        using var book = new ZipArchive(new MemoryStream(answer.Expect(200).Bytes));
        Assert.NotNull(book.GetEntry("xl/workbook.xml"));
    }

    [Fact]
    public async Task Large_and_small_lines_of_a_batch_keep_their_order()
    {
        int[] dates = [1, Dates, 2, Dates + 1];

        var lines = string.Join('\n', dates.Select(LargeForecast.Request));
        var answer = await server.Client.Post(LargeForecast.BatchRoute, lines);

        Assert.Equal(dates, answer.Lines.Select(line => line["male"]!["periods"]!.AsArray().Count));
    }

    [Theory]
    [InlineData(LargeForecast.Route)]
    [InlineData(LargeForecast.BatchRoute)]
    public async Task Large_work_that_finds_the_memory_taken_is_told_when_to_try_again(string route)
    {
        using var unread = await StartUnreadAsync(server.Client, LargeForecast.Route);

        var second = await server.Client.Post(route, Largest);

        Assert.NotNull(second.Expect(429, "too-many-requests").Headers.RetryAfter);
    }

    [Fact]
    public async Task A_small_forecast_is_answered_while_large_work_has_the_memory()
    {
        using var unread = await StartUnreadAsync(server.Client, LargeForecast.Route);

        var small = await server.Client.Post(LargeForecast.Route, LargeForecast.Request(dates: 20));

        small.Expect(200);
    }

    [Fact]
    public async Task An_upload_beyond_the_whole_quota_is_too_large()
    {
        var answer = await server.Client.Post("batch/from-rates", Padded(SmallHeap.SpoolMegabytes + 1));

        Assert.Contains("Limits:SpoolMegabytes", answer.Expect(413, "request-too-large").Detail);
    }

    [Fact]
    public async Task The_quota_is_shared_by_all_requests_and_given_back()
    {
        var overHalf = Padded(SmallHeap.SpoolMegabytes / 2);
        var alsoOverHalf = Largest + new string('\n', overHalf.Length);
        using (await StartUnreadAsync(server.Client, LargeForecast.BatchRoute, alsoOverHalf))
        {
            var refused = await server.Client.Post("batch/from-rates", overHalf);
            refused.Expect(429, "too-many-requests");
        }

        await Eventually.True("the quota is free", () => IsAnswered(server.Client, overHalf));
    }

    [Fact]
    public async Task A_client_that_stops_reading_loses_its_slot()
    {
        using var scratch = new Scratch();
        await using var service = await ServiceProcess.StartAsync(
            scratch.ConnectionString,
            ("Limits__ConcurrentBatches", "1"),
            ("Limits__StalledClientSeconds", "1")
        );

        using var unread = await LongBatch.StartAsync(service.Client);

        await Eventually.True("another batch is taken", () => IsAnswered(service.Client, Sample.Plain));
    }

    [LinuxFact]
    public async Task A_workbook_with_no_temporary_folder_is_unavailable()
    {
        using var scratch = new Scratch();
        await using var service = await ServiceProcess.StartAsync(
            scratch.ConnectionString,
            ("TMPDIR", scratch.File("absent"))
        );

        var answer = await service.Client.Post(LargeForecast.Route + "?format=xlsx", LargeForecast.Request(Dates));

        answer.Expect(503, "storage-unavailable");
    }

    [Fact]
    public async Task A_workbook_that_outgrows_the_quota_midway_is_refused_with_a_status()
    {
        var answer = await server.Client.Post(LargeForecast.BatchRoute + "?format=xlsx", LargeForecast.Batch(5, Dates));

        answer.Expect(413, "request-too-large");
    }

    /// <summary>One request, and then blank space.</summary>
    private static string Padded(int megabytes) =>
        Examples.Request("from-rates").ToJsonString() + "\n" + new string(' ', megabytes << 20);

    private static async Task<bool> IsAnswered(HttpClient client, string batch)
    {
        var answer = await client.Post("batch/from-rates", batch);
        return answer.Status == 200;
    }

    private static async Task<HttpResponseMessage> StartUnreadAsync(
        HttpClient client,
        string route,
        string? body = null
    )
    {
        var content = new StringContent(body ?? Largest, mediaType: new("application/json"));
        var request = new HttpRequestMessage(HttpMethod.Post, "/api/v1/" + route) { Content = content };
        var response = await client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        return response.EnsureSuccessStatusCode();
    }

    /// <summary>Its 128 MB have room for one of the largest forecasts at a time.</summary>
    public sealed class SmallHeap : ProcessFixture
    {
        public const int SpoolMegabytes = 4;

        protected override Task<ServiceProcess> StartAsync() =>
            ServiceProcess.StartAsync(
                Scratch.ConnectionString,
                ("DOTNET_GCHeapHardLimit", "0x8000000"),
                ("Limits__SpoolMegabytes", $"{SpoolMegabytes}"),
                ("Limits__MemoryWaitSeconds", "3")
            );
    }
}
