using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using CsCheck;
using LifeTableApi.Files.Writing;

namespace LifeTableApi.Tests;

public class OutputTests(Api api) : IClassFixture<Api>
{
    private const string Formula = "=HYPERLINK(\"x\"), <b>;";

    private static string Keyed =>
        Examples
            .Request("from-counts")
            .With($$"""{"key": {"place": {{JsonValue.Create(Formula).ToJsonString()}}} }""")
            .ToJsonString();

    [Fact]
    public void Numbers_are_written_with_the_digits_that_the_runtime_gives()
    {
        var doubles = Gen.OneOf(
            Gen.Long[0x3E00000000000000, 0x4340000000000000].Select(BitConverter.Int64BitsToDouble),
            Gen.Select(Gen.Int[0, 999_999], Gen.Int[0, 12], (digits, places) => digits / Math.Pow(10, places))
        );
        var edges = Enumerable
            .Range(-30, 85)
            .Select(power => Math.ScaleB(1, power))
            .Concat(Enumerable.Range(-9, 26).Select(power => double.Parse($"1e{power}")));
        var text = new byte[ShortestNumber.LongestLength];
        foreach (
            var value in doubles
                .Cases(200_000)
                .Concat(
                    edges.SelectMany(edge => new[] { Math.BitDecrement(edge), edge, Math.BitIncrement(edge), -edge })
                )
        )
        {
            var written = Encoding.ASCII.GetString(text, 0, ShortestNumber.Write(value, text));
            Assert.Equal(value, double.Parse(written));

            // At 2^-25 the runtime's digits are one too few to read back.
            if (double.Parse($"{value:R}") != value)
                continue;
            Assert.Equal(
                decimal.Parse($"{value:R}", System.Globalization.NumberStyles.Float),
                decimal.Parse(written, System.Globalization.NumberStyles.Float)
            );
        }
    }

    [Theory]
    [InlineData("format=csv")]
    [InlineData("format=csv&csvStyle=semicolon")]
    [InlineData("format=xlsx")]
    [InlineData("format=xlsx&lang=es")]
    public async Task Our_own_output_reads_back_to_the_same_table_by_any_column(string query)
    {
        var (original, file) = (
            (await api.Client.Post("batch/from-counts", Keyed)).Lines[0],
            (await api.Client.Post("batch/from-counts?" + query, Keyed)).Expect(200).Bytes
        );
        foreach (
            var route in new[]
            {
                "from-rates",
                "from-probabilities",
                "from-survivors",
                "from-person-years?method=lerda",
                "from-survival-ratios",
            }
        )
        {
            var again = Assert.Single((await api.Client.Post("batch/" + route, file)).Lines);
            Assert.Equal(original.E0(), again.E0(), 1e-6);
            Assert.Equal(("female", Formula), ((string?)again["sex"], (string?)again["key"]!["place"]));
            Assert.Empty(again.Warnings());
            if (route != "from-survival-ratios")
                Assert.Equal(original.Column("qx"), again.Column("qx"), (one, other) => Math.Abs(one - other) < 1e-9);
        }
    }

    [Fact]
    public async Task A_projection_reads_back_by_date_and_sex()
    {
        var file = (
            await api.Client.Post("projections/by-sex?format=xlsx", Examples.Request("projections-by-sex"))
        ).Bytes;
        var lines = (await api.Client.Post("batch/from-rates", file)).Lines;
        Assert.Equal(
            (12, "1998", "female"),
            (lines.Length, (string?)lines[^1]["key"]!["date"], (string?)lines[^1]["sex"])
        );
        Assert.Equal(73, lines[^1].E0(), 1e-6);
    }

    [Fact]
    public async Task Text_that_starts_like_a_formula_stays_text()
    {
        Assert.StartsWith(
            "\"'=HYPERLINK",
            (await api.Client.Post("batch/from-counts?format=csv", Keyed)).Text.Split('\n')[1]
        );
        using var book = new ZipArchive(
            new MemoryStream((await api.Client.Post("batch/from-counts?format=xlsx", Keyed)).Bytes)
        );
        var sheet = XDocument.Load(book.GetEntry("xl/worksheets/sheet1.xml")!.Open());
        Assert.DoesNotContain(sheet.Descendants(), element => element.Name.LocalName == "f");
        Assert.Contains(Formula, sheet.Root!.Value);
    }

    [Fact]
    public async Task A_summary_has_one_row_for_each_table_and_each_failure()
    {
        var rows = (
            await api.Client.Post(
                "batch/from-rates?columns=e0",
                Sample.Plain.Replace("\n5-9,", "\n5-9,x"),
                ("Accept", "text/csv")
            )
        )
            .Text.TrimEnd()
            .Split('\n');
        Assert.Equal(3, rows.Length);
        Assert.Equal(("sex,e0,warnings,error", $"female,{await api.E0FromRates("female")},,"), (rows[0], rows[2]));
        Assert.StartsWith("male,,,\"bad-cell: B4", rows[1]);
    }

    [Theory]
    [InlineData("life-tables/from-counts", "qx", "log scale")]
    [InlineData("life-tables/from-counts", "lx", "lx (persons)")]
    [InlineData("life-tables/from-counts", "dx", "deaths per year of age")]
    [InlineData("life-tables/from-counts", "ax", "spread evenly")]
    [InlineData("life-tables/from-counts", "ex", "Interval")]
    [InlineData("projections", "e0", "Year")]
    [InlineData("projections", "fan", "Limit")]
    [InlineData("projections/by-sex", "gap", "Females minus males")]
    [InlineData("comparisons", "contributions", "+17.50")]
    [InlineData("overlays", "qx", "South")]
    public async Task Charts_are_SVG_with_the_users_title_as_text(string route, string chart, string label)
    {
        var example = Examples.Request(Operations.All.Single(operation => operation.Route == route).Name);
        var svg = XDocument.Parse(
            (
                await api.Client.Post(
                    $"{route}?chart={chart}&title=%3Cscript%3E%26",
                    example,
                    ("Accept", "image/svg+xml")
                )
            )
                .Expect(200)
                .Text
        );
        Assert.Contains(label, svg.Root!.Value);
        Assert.Contains("<script>&", svg.Root.Value);
        Assert.DoesNotContain(svg.Descendants(), element => element.Name.LocalName == "script");
    }
}
