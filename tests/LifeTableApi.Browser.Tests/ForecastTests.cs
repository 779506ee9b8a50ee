using System.Globalization;
using static Microsoft.Playwright.Assertions;

namespace LifeTableApi.Browser.Tests;

public sealed class ForecastTests(Workbench workbench) : PageTest(workbench)
{
    private ILocator Dates => Page.Locator(".output .short tbody th");

    private ILocator ExpectanciesOfMales => Page.Locator(".output .short tbody td:nth-of-type(1)");

    [BrowserFact]
    public async Task A_forecast_starts_from_the_tables_own_year()
    {
        var user = await StartAsync();
        await user.TryExampleAsync("Chile's death rates, 1970");

        await user.GoToAsync("forecast");

        await Expect(Dates.First).ToHaveTextAsync("1975");
        await Expect(Dates.Last).ToHaveTextAsync("2050");
    }

    [BrowserFact]
    public async Task A_table_with_no_year_is_asked_for_one()
    {
        var user = await StartAsync();
        await user.DropAsync(DataFile.Rates with { Name = "chile_1970.csv" });
        await user.GoToAsync("forecast");
        await Expect(user.Output).ToContainTextAsync("To go on, fill in: Year of the table");

        await user.PressAsync("It is of 1970");

        await Expect(Dates.First).ToHaveTextAsync("1975");
    }

    [BrowserTheory]
    [InlineData("automatic")]
    [InlineData("projections")]
    public async Task By_default_life_expectancy_rises_even_from_above_the_usual_limit(string method)
    {
        var user = await StartAsync();
        await user.DropAsync(DataFile.Deaths, DataFile.Population);
        await user.GoToAsync("build");
        var start = await user.Figures.First.InnerTextAsync();

        await user.GoToAsync("forecast");
        await user.SetAsync("forecaster", method);

        var ofMales = await ExpectanciesOfMales.AllInnerTextsAsync();
        var path = ofMales.Prepend(start).Select(NumberIn).ToList();
        Assert.Equal(path.Distinct().Order(), path);
        Assert.Equal(7, path.Count);
    }

    [BrowserFact]
    public async Task After_a_year_of_many_deaths_the_forecast_does_not_start_below_the_last_table()
    {
        var user = await StartAsync();
        await user.DropAsync(DataFile.Deaths, DataFile.PopulationHalvedIn2021);
        await user.GoToAsync("build");
        var last = await user.Figures.First.InnerTextAsync();

        await user.GoToAsync("forecast");

        Assert.True(NumberIn(await ExpectanciesOfMales.First.InnerTextAsync()) > NumberIn(last));
        await Expect(Page.Locator(".side")).ToContainTextAsync("It starts from the last table alone");
    }

    [BrowserFact]
    public async Task A_target_typed_with_a_decimal_comma_is_met()
    {
        var user = await StartAsync(Spanish);
        await user.TryExampleAsync("Tasas de mortalidad de Chile, 1970");
        await user.GoToAsync("forecast");
        await user.SetAsync("sexes", "male");

        await user.SetAsync("dates", "1998");
        await user.SetAsync("e0", "66,55");

        await Expect(user.Figures).ToHaveTextAsync(["66,55"]);
    }

    private static double NumberIn(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
