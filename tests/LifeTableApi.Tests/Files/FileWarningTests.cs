using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace LifeTableApi.Tests;

/// <summary>What a result says of the file that it came from.</summary>
[Collection(nameof(SharedApi))]
public class FileWarningTests(Api api)
{
    private const string Rates = "from-rates?sex=female";

    [Theory]
    [InlineData(50, false)]
    [InlineData(53, true)]
    public async Task The_files_own_ex_is_compared_with_ours(double stated, bool differs)
    {
        // A constant rate of 0.02 gives a life expectancy of 50.
        var rows = Enumerable.Range(0, 100).Select(age => $"\n{age},0.02,{stated}");

        var table = await api.OnlyTable(Rates, "age,mx,ex" + string.Concat(rows) + $"\n100+,0.02,{stated}");

        Assert.Equal(differs, table.Warnings().Contains("expectancy-differs"));
    }

    [Fact]
    public async Task Rounded_rates_beside_exact_survivors_are_warned_of()
    {
        static double Hazard(double age) => 0.0004 + 0.00004 * Math.Exp(0.095 * age);
        static double Survivors(int age) => 1e5 * Math.Exp(-Enumerable.Range(0, age).Sum(year => Hazard(year + 0.5)));
        static string Line(int age) =>
            FormattableString.Invariant($"\n{age},{Hazard(age + 2.5):0.000},{Survivors(age):0}");

        var table = await api.OnlyTable(
            Rates,
            "age,mx,lx" + string.Concat(Enumerable.Range(0, 20).Select(group => Line(5 * group)))
        );

        Assert.Contains("column-too-rounded", table.Warnings());
    }

    [Fact]
    public async Task Percent_cells_under_a_percent_heading_are_scaled_once()
    {
        var table = await api.OnlyTable(Rates, await Percentages(hasHiddenSheet: false));

        Assert.Equal(0.02, table.Column("mx")[0], 1e-12);
    }

    [Fact]
    public async Task A_hidden_sheet_is_warned_of()
    {
        var table = await api.OnlyTable(Rates, await Percentages(hasHiddenSheet: true));

        Assert.Contains("sheet-skipped", table.Warnings());
    }

    [Fact]
    public async Task An_error_cell_is_named()
    {
        var book = await Sample.Workbook(("Rates", "age,mx\n0,0.02\n1,#DIV/0!\n5,0.001\n10+,0.02"));

        var line = await api.OnlyTable(Rates, book);

        Assert.Contains("#DIV/0!", (string?)line["error"]!["detail"]);
    }

    [Fact]
    public async Task A_sliver_of_the_deaths_is_warned_of()
    {
        const string file = "age,deaths,population\n0,1,30000\n1-4,0,120000\n5-9,1,150000";

        Assert.Contains("too-few-deaths", (await api.OnlyTable("from-counts?sex=male", file)).Warnings());
    }

    [Fact]
    public async Task A_total_of_deaths_with_no_population_is_left_out_with_a_warning()
    {
        var parts = new MultipartFormDataContent
        {
            { new StringContent("Age,Total,Male,Female\n0,9,5,4\n1-4,3,2,1\n5+,300,160,140"), "deaths", "d.csv" },
            { new StringContent("Age,Male,Female\n0,300,290\n1-4,1200,1100\n5+,9000,9500"), "population", "p.csv" },
        };

        var lines = (await api.Client.Post("batch/from-counts", parts)).Lines;

        Assert.Equal(["male", "female"], lines.Select(line => (string?)line["sex"]));
        Assert.Contains("tables-left-out", lines[^1].Warnings());
    }

    /// <summary>A rate of 2% at every age, in cells formatted as percentages.</summary>
    private static async Task<byte[]> Percentages(bool hasHiddenSheet)
    {
        using var stream = new MemoryStream();
        await using var book = await Spreadsheet.CreateNewAsync(stream, new() { DocumentProperties = null });
        var percent = book.AddStyle(new Style { Format = NumberFormat.Custom("0.00%") });
        await book.StartWorksheetAsync("Final");
        await book.AddRowAsync([new DataCell("Age"), new DataCell("mx (%)")]);
        foreach (var age in new[] { "0", "1-4", "5-9", "10+" })
            await book.AddRowAsync([new StyledCell(age, styleId: null), new StyledCell(0.02, percent)]);

        if (hasHiddenSheet)
            await book.StartWorksheetAsync("Draft", new WorksheetOptions { Visibility = WorksheetVisibility.Hidden });

        await book.FinishAsync();
        return stream.ToArray();
    }
}
