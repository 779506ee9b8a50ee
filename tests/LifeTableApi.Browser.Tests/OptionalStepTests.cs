using System.Globalization;
using static Microsoft.Playwright.Assertions;

namespace LifeTableApi.Browser.Tests;

/// <summary>Checking, correcting and smoothing.</summary>
public sealed class OptionalStepTests(Workbench workbench) : PageTest(workbench)
{
    private const string Censuses = "Mozambique's censuses and deaths";

    private ILocator AgesOfTable => Page.Locator(".life-table tbody th");

    [BrowserFact]
    public async Task Twice_as_many_people_at_round_ages_give_a_Whipple_index_of_five_thirds()
    {
        var rows = Enumerable.Range(0, 91).Select(age => $"Male,{age},{(age % 5 == 0 ? 2000 : 1000)}");
        var user = await StartAsync();
        await user.DropAsync(new DataFile("census.csv", "Sex,Age,Population\n" + string.Join('\n', rows)));

        await user.GoToAsync("check");

        await Expect(user.Figures.First).ToHaveTextAsync("166.7");
    }

    [BrowserFact]
    public async Task Pressing_a_point_of_the_diagnostic_chart_moves_the_ages_fitted()
    {
        var user = await StartAsync();
        await user.TryExampleAsync(Censuses);
        await user.GoToAsync("correct");

        await Page.Locator(".points [data-age='25']").ClickAsync();

        await Expect(user.MadeFrom).ToContainTextAsync("growth balance: 25; 70");
        await Expect(Page.Locator(".points .used")).ToHaveCountAsync(10);
    }

    [BrowserFact]
    public async Task Child_mortality_from_a_survey_goes_into_the_corrected_table()
    {
        var user = await StartAsync();
        await user.TryExampleAsync(Censuses);
        await user.GoToAsync("correct/child-mortality");
        await user.PressAsync("Fill in an example");
        var q5 = await user.Figures.First.InnerTextAsync();

        await Page.GetByRole(AriaRole.Button, new() { Name = "Use for" }).ClickAsync();
        await user.GoToAsync("build");

        var survivors = 100_000 * (1 - decimal.Parse(q5, CultureInfo.InvariantCulture));
        var survivorsToAge5 = Page.Locator(".life-table tbody tr:nth-child(3) td:nth-of-type(4)");
        await Expect(survivorsToAge5).ToHaveTextAsync(FormattableString.Invariant($"{survivors:N0}"));
    }

    [BrowserFact]
    public async Task A_dropped_survey_is_known_and_does_not_take_the_date_typed_for_another()
    {
        var example = Examples.Request("child-mortality");
        string[] columns = ["age", "women", "born", "dead"];
        var rows = example["age"]!
            .AsArray()
            .Select((_, row) => string.Join(',', columns.Select(name => example[name]![row])));
        var user = await StartAsync();
        await user.GoToAsync("correct/child-mortality");
        await user.PressAsync("Fill in an example");

        await user.DropAsync(new DataFile("survey.csv", $"{string.Join(',', columns)}\n{string.Join('\n', rows)}"));
        await user.GoToAsync("correct/child-mortality");

        await Expect(user.Problem).ToContainTextAsync("Date of the census or survey");
    }

    [BrowserFact]
    public async Task A_step_that_was_only_looked_at_changes_nothing()
    {
        var user = await OpenSmoothAsync();
        await user.GoToAsync("correct");

        await user.GoToAsync("publish");

        await Expect(user.MadeFrom.Locator("> :last-child"))
            .ToHaveTextAsync("Deaths and population · Open age group: Automatic");
    }

    [BrowserFact]
    public async Task The_forecast_starts_from_the_smoothed_tables_once_they_are_used()
    {
        var user = await OpenSmoothAsync();

        await user.PressAsync("Use this result");

        await Expect(user.MadeFrom).ToContainTextAsync("Graduation");
        await Expect(AgesOfTable.Nth(2)).ToHaveTextAsync("2");
    }

    private async Task<User> OpenSmoothAsync()
    {
        var user = await StartAsync();
        await user.DropAsync(DataFile.Deaths, DataFile.Population);
        await user.GoToAsync("smooth");
        return user;
    }
}
