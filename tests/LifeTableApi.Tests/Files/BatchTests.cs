using System.IO.Compression;
using System.Text;
using CsCheck;

namespace LifeTableApi.Tests;

public class BatchTests(Api api) : IClassFixture<Api>
{
    [Fact]
    public async Task Lines_come_back_in_order_and_a_bad_one_stops_nothing()
    {
        var good = Examples.Request("from-rates").With("""{"sex": null}""").ToJsonString()[1..];
        var body = Enumerable
            .Range(0, 1000)
            .Select(i =>
                $$"""{"key": {"id": {{i}}}, """
                + i switch
                {
                    7 => "\"mx\": [-1]}",
                    500 => "\"mx\": [0.1,",
                    _ => good,
                }
            );
        var lines = (
            await api.Client.Post("batch/from-rates?sex=female&axRule=midpoint", string.Join("\r\n\r\n", body))
        ).Lines;
        Assert.Equal(Enumerable.Range(0, 1000), lines.Select(line => (int)line["key"]!["id"]!));
        Assert.Equal(
            [(7, "invalid-request"), (500, "malformed-json")],
            lines
                .Index()
                .Where(line => line.Item["error"] is not null)
                .Select(line => (line.Index, (string?)line.Item["error"]!["code"]))
        );
        Assert.Equal(("female", "midpoint"), ((string?)lines[999]["sex"], (string?)lines[999]["method"]!["axRule"]));
    }

    [Theory]
    [InlineData("axrul=midpoint", "axrul")]
    [InlineData("axRule=middle", "axRule")]
    [InlineData("closure.openAge=500", "closure.openAge")]
    [InlineData("mx=1,2", "mx")]
    [InlineData("format=svg", "format")]
    public async Task A_wrong_option_refuses_the_whole_batch(string query, string field) =>
        Assert.Contains(
            field,
            (await api.Client.Post("batch/from-rates?" + query, Sample.Plain)).Expect(400).Json["errors"]!.AsObject()
        );

    [Fact]
    public async Task One_item_is_answered_as_its_own_route_would()
    {
        Assert.Equal(
            await api.E0FromRates("female"),
            (await api.Client.Post("batch/from-rates?item=2", Sample.Plain)).Json.E0()
        );
        (await api.Client.Post("batch/from-rates?item=3", Sample.Plain)).Expect(404, "not-found");
    }

    [Fact]
    public async Task What_is_too_large_is_refused()
    {
        (await api.Client.Post("batch/from-rates", Sample.Plain + new string('x', 3 << 20))).Expect(
            413,
            "file-too-large"
        );
        (await api.Client.Post("batch/from-rates", Sample.Plain + string.Join(',', Enumerable.Range(0, 2001)))).Expect(
            413,
            "file-too-large"
        );

        using var zip = new MemoryStream();
        using (var archive = new ZipArchive(zip, ZipArchiveMode.Create, leaveOpen: true))
        {
            using var entry = archive.CreateEntry("xl/worksheets/sheet1.xml", CompressionLevel.Fastest).Open();
            var megabyte = new byte[1 << 20];
            for (var i = 0; i <= 512; i++)
                entry.Write(megabyte);
        }
        (await api.Client.Post("batch/from-rates", zip.ToArray())).Expect(413, "file-too-large");

        using var small = new Api(("Limits:UploadMegabytes", "1"));
        (await small.Client.Post("batch/from-rates", new byte[(1 << 20) + 1])).Expect(413, "request-too-large");
    }

    [Fact]
    public async Task A_damaged_file_gets_tables_or_a_clear_error()
    {
        var own = await api.Client.Post("batch/from-rates?format=csv", Sample.Plain);
        byte[][] files =
        [
            .. LayoutTests
                .All.Concat<string>(MeasureTests.CountLayouts)
                .Append(Examples.Text("moya-ratios.tsv"))
                .Select(Encoding.UTF8.GetBytes),
            .. Enumerable.Repeat(own.Bytes, 10),
            await Sample.Workbook(("Rates", Sample.Plain)),
            await File.ReadAllBytesAsync(Path.Combine(AppContext.BaseDirectory, "Fixtures", "rates.xls")),
        ];
        var routes = Seeded.Pick(
            "from-rates?",
            "from-rates?format=xlsx&",
            "from-counts?",
            "from-probabilities?",
            "from-survivors?format=csv&",
            "from-person-years?",
            "from-survival-ratios?",
            "regroup?age=0,1,50&"
        );
        foreach (var (file, route, edits) in Gen.Select(Seeded.Pick(files), routes, Damage.Edits).Cases(700))
        {
            var damaged = Damage.Apply(file, edits);
            var answer = await api.Client.Post($"batch/{route}sex=male", damaged).WaitAsync(TimeSpan.FromMinutes(1));
            Assert.True(
                answer.Status is 200 or 400 or 413 && !answer.Text.Contains("internal-error"),
                $"{route}: {answer.Status} on {Convert.ToBase64String(damaged)}"
            );
            Assert.NotEmpty(answer.Status == 200 ? answer.Text : (string)answer.Json["detail"]!);
        }
    }

    [Fact]
    public async Task An_old_Excel_workbook_is_read_with_its_dates_turned_back_into_ages()
    {
        var line = (
            await api.Client.Post(
                "batch/from-rates",
                await File.ReadAllBytesAsync(Path.Combine(AppContext.BaseDirectory, "Fixtures", "rates.xls"))
            )
        ).Lines[0];
        Assert.Equal(await api.E0FromRates("male"), line.E0(), 1e-9);
        Assert.Contains("age-from-date", line.Warnings());
    }
}
