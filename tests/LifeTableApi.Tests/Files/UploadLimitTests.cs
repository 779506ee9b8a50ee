using System.IO.Compression;

namespace LifeTableApi.Tests;

/// <summary>The limits of docs/operations.md on a file.</summary>
[Collection(nameof(SharedApi))]
public class UploadLimitTests(Api api)
{
    private const int Megabyte = 1 << 20;
    private const int MostColumns = 2000;
    private const int MostUnpackedMegabytes = 512;

    [Fact]
    public async Task A_line_that_is_too_long_is_refused()
    {
        var longLine = new string('x', 3 * Megabyte);

        var answer = await api.Client.Post("batch/from-rates", Sample.Plain + longLine);

        answer.Expect(413, "file-too-large");
    }

    [Fact]
    public async Task A_line_with_too_many_columns_is_refused()
    {
        var wideLine = string.Join(',', Enumerable.Range(0, MostColumns + 1));

        var answer = await api.Client.Post("batch/from-rates", Sample.Plain + wideLine);

        answer.Expect(413, "file-too-large");
    }

    [Fact]
    public async Task A_workbook_that_unpacks_to_too_much_is_refused()
    {
        var workbook = WorkbookOfZeros(MostUnpackedMegabytes + 1);

        var answer = await api.Client.Post("batch/from-rates", workbook);

        answer.Expect(413, "file-too-large");
    }

    [Fact]
    public async Task An_upload_past_the_configured_size_is_refused()
    {
        using var limited = new Api(("Limits:UploadMegabytes", "1"));

        var answer = await limited.Client.Post("batch/from-rates", new byte[Megabyte + 1]);

        answer.Expect(413, "request-too-large");
    }

    private static byte[] WorkbookOfZeros(int unpackedMegabytes)
    {
        using var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create, leaveOpen: true))
        {
            using var sheet = archive.CreateEntry("xl/worksheets/sheet1.xml", CompressionLevel.Fastest).Open();
            var zeros = new byte[Megabyte];
            for (var i = 0; i < unpackedMegabytes; i++)
                sheet.Write(zeros);
        }
        return packed.ToArray();
    }
}
