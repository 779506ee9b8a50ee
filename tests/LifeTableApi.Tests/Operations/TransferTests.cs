using System.IO.Compression;

namespace LifeTableApi.Tests;

/// <summary>HEAD and compression, over a real socket.</summary>
public class TransferTests(TransferTests.PlainService server) : IClassFixture<TransferTests.PlainService>
{
    private const string Table = "reference/tables/celade-1982/male";

    [Theory]
    [InlineData(Table)]
    [InlineData("reference/tables/absent/male")]
    [InlineData("life-tables/from-rates")]
    [InlineData("/")]
    [InlineData("/health/ready")]
    [InlineData("/swagger/index.html")]
    public async Task HEAD_gets_the_status_and_headers_of_GET(string path)
    {
        var get = await server.Client.Get(path);

        var head = await server.Client.CallAsync(HttpMethod.Head, path);

        Assert.Equal(get.Status, head.Status);
        Assert.Equal(get.ETag, head.ETag);
        Assert.Equal(get.Response.Content.Headers.ContentType, head.Response.Content.Headers.ContentType);
        Assert.Empty(head.Bytes);
    }

    [Theory]
    [InlineData("gzip")]
    [InlineData("br")]
    public async Task A_compressed_answer_unpacks_to_the_plain_one(string encoding)
    {
        var plain = await server.Client.Get(Table);

        var packed = await server.Client.Get(Table, ("Accept-Encoding", encoding));

        using var reader = Unpacking(new MemoryStream(packed.Bytes), encoding);
        Assert.Equal(plain.Text, await reader.ReadToEndAsync());
    }

    [Theory]
    [InlineData("/health/live")]
    [InlineData("reference/tables/absent/male")]
    [InlineData(Table + "?format=xlsx")]
    public async Task Small_answers_and_workbooks_are_not_compressed(string path)
    {
        var answer = await server.Client.Get(path, ("Accept-Encoding", "gzip, br"));

        Assert.Empty(answer.Response.Content.Headers.ContentEncoding);
    }

    [Theory]
    [InlineData("gzip")]
    [InlineData("br")]
    public async Task A_compressed_batch_is_streamed_with_every_line(string encoding)
    {
        const int tables = 300;
        var lines = Enumerable.Repeat(Examples.Request("from-rates").ToJsonString(), tables);
        using var body = new StringContent(string.Join('\n', lines));

        var answer = await server.Client.Post("batch/from-rates", body, ("Accept-Encoding", encoding));

        using var reader = Unpacking(new MemoryStream(answer.Expect(200).Bytes), encoding);
        var text = await reader.ReadToEndAsync();
        Assert.True(answer.Headers.TransferEncodingChunked);
        Assert.Equal(tables, text.Count(letter => letter == '\n'));
    }

    private static StreamReader Unpacking(Stream packed, string encoding) =>
        encoding == "br"
            ? new(new BrotliStream(packed, CompressionMode.Decompress))
            : new(new GZipStream(packed, CompressionMode.Decompress));

    public sealed class PlainService : ProcessFixture
    {
        protected override Task<ServiceProcess> StartAsync() => ServiceProcess.StartAsync(Scratch.ConnectionString);
    }
}
