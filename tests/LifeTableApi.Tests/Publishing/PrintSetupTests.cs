using static LifeTableApi.Tests.Books;

namespace LifeTableApi.Tests;

/// <summary>How a publication falls on paper.</summary>
[Collection(nameof(SharedApi))]
public class PrintSetupTests(Api api)
{
    private const double PointsInInch = 72;

    [Fact]
    public async Task Every_sheet_is_fitted_to_the_width_of_the_page()
    {
        var book = await api.Print("projections/automatic/by-sex", YearlyForecast());

        Assert.All(book.Sheets, sheet =>
        {
            Assert.Equal("1", sheet.Setting("pageSetUpPr", "fitToPage"));
            Assert.Equal("1", sheet.Setting("pageSetup", "fitToWidth"));
        });
    }

    [Fact]
    public async Task An_abridged_table_has_one_page_even_with_the_longest_notes()
    {
        static string Words(int length) => string.Concat(Enumerable.Repeat("word ", length / 5));

        var book = await api.Print(FromCounts, Town, $"&title={Words(120)}&source={Words(400)}&notes={Words(1000)}");

        Assert.Equal("1", book.Sheets[2].Setting("pageSetup", "fitToHeight"));
        Assert.Empty(book.Sheets[2].Breaks);
    }

    [Fact]
    public async Task A_complete_table_runs_over_pages_that_repeat_its_headings()
    {
        var table = (await CompleteTable()).Sheets[2];

        var headings = Array.FindIndex(table.Rows, row => row.Contains("e(x)")) + 1;
        Assert.Equal($"'{table.Name}'!$1:${headings}", table.PrintTitles);
        Assert.Equal("0", table.Setting("pageSetup", "fitToHeight"));
        Assert.InRange(table.Breaks.Length, 1, 2);
    }

    [Fact]
    public async Task Each_table_of_a_forecast_starts_a_page()
    {
        var males = (await api.Print("projections/automatic/by-sex", YearlyForecast())).Sheets[2];

        var titles = males.Rows.Index().Where(row => row.Item is [string text, ..] && text.StartsWith("Table "));
        Assert.Equal(titles.Skip(1).Select(row => row.Index), males.Breaks);
    }

    [Theory]
    [InlineData(8.5, 11)]
    [InlineData(8.27, 11.69)]
    public async Task No_page_is_taller_than_the_paper(double width, double height)
    {
        var forecast = await api.Print("projections/automatic/by-sex", YearlyForecast(), "&title=Chile&source=INE");
        var complete = await CompleteTable();

        var sheets = forecast.Sheets.Concat(complete.Sheets).Where(sheet => sheet.Name != "Method");
        Assert.All(sheets, sheet =>
        {
            // A unit of width is at least 7 pixels, at 96 to the inch.
            var scale = (width - Margin(sheet, "left") - Margin(sheet, "right")) / (sheet.Width * 7 / 96);
            var room = (height - Margin(sheet, "top") - Margin(sheet, "bottom")) * PointsInInch;
            Assert.All(PageHeights(sheet), page => Assert.InRange(page * scale, 1, room));
        });
    }

    private static double Margin(PrintedPage sheet, string side) =>
        double.Parse(sheet.Setting("pageMargins", side)!, System.Globalization.CultureInfo.InvariantCulture);

    private static IEnumerable<double> PageHeights(PrintedPage sheet)
    {
        var heights = sheet.RowHeights;
        var repeatedRows = sheet.PrintTitles is { } titles
            ? int.Parse(titles[(titles.LastIndexOf('$') + 1)..], null)
            : 0;
        int[] edges = [repeatedRows, .. sheet.Breaks, heights.Length];
        return edges.Zip(edges[1..], (start, end) => heights[..repeatedRows].Sum() + heights[start..end].Sum());
    }

    private Task<PrintedBook> CompleteTable()
    {
        var ages = string.Join(',', Enumerable.Range(0, 111));
        var request = JsonRequests.ExampleFor("life-tables/regroup").With($$"""{"age": [{{ages}}]}""");
        return api.Print("life-tables/regroup", request);
    }
}
