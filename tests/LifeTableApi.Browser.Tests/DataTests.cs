using static Microsoft.Playwright.Assertions;

namespace LifeTableApi.Browser.Tests;

public sealed class DataTests(Workbench workbench) : PageTest(workbench)
{
    private const string Markup = "<i>oops</i>";
    private const string FemaleRateAtAge1 = "0.00781";
    private const int TownCount = 150;

    private static DataFile FaultyRates => new("faulty.csv", DataFile.Rates.Text.Replace(FemaleRateAtAge1, Markup));

    [BrowserFact]
    public async Task Two_files_dropped_together_each_get_their_role()
    {
        var user = await StartAsync();

        await user.DropAsync(DataFile.Population, DataFile.Deaths);

        await Expect(user.RoleOf("deaths.csv")).ToHaveValueAsync("deaths");
        await Expect(user.RoleOf("population.csv")).ToHaveValueAsync("population");
        await Expect(user.Output).ToContainTextAsync("Your data give 4 tables");
    }

    [BrowserFact]
    public async Task A_population_that_comes_later_completes_the_deaths()
    {
        var user = await StartAsync();
        await user.DropAsync(DataFile.Deaths);
        await Expect(user.Output).ToContainTextAsync("Add their population");

        await user.DropAsync(DataFile.Population);
        await user.PressAsync("See the tables");

        await Expect(user.FirstRate).ToHaveTextAsync("0.00400");
    }

    [BrowserFact]
    public async Task Pasted_data_with_their_own_population_are_not_paired_with_an_earlier_file()
    {
        var user = await StartAsync();
        await user.DropAsync(DataFile.Deaths, DataFile.Population);

        await user.PasteAsync(DataFile.CountsWith(people: DataFile.PeopleInGroup / 2));
        await Expect(user.RoleOf("population.csv")).ToHaveValueAsync("unused");
        await user.GoToAsync("build");

        await Expect(user.FirstRate).ToHaveTextAsync("0.00800");
        await Expect(user.MadeFrom.Locator(".chip")).ToHaveTextAsync(["Pasted cells 1 Complete data"]);
    }

    [BrowserFact]
    public async Task New_deaths_are_not_paired_with_the_population_of_earlier_ones()
    {
        var user = await StartAsync();
        await user.DropAsync(DataFile.Deaths, DataFile.Population);

        await user.DropAsync(DataFile.Deaths with { Name = "elsewhere.csv" });

        await Expect(user.Output).ToContainTextAsync("Add their population");
    }

    [BrowserFact]
    public async Task A_choice_made_for_one_file_is_not_carried_to_the_next()
    {
        var user = await StartAsync();
        await user.DropAsync(DataFile.Deaths, DataFile.Population);
        await user.GoToAsync("build");
        await user.SetAsync("years", "2");
        await Expect(user.FirstRate).ToHaveTextAsync("0.00200");

        await user.PasteAsync(DataFile.CountsWith(DataFile.PeopleInGroup));
        await user.GoToAsync("build");

        await Expect(user.FirstRate).ToHaveTextAsync("0.00400");
    }

    [BrowserFact]
    public async Task A_removed_file_takes_its_tables_with_it()
    {
        var user = await StartAsync();
        await user.DropAsync(DataFile.Deaths, DataFile.Population);

        await user.PressAsync("Remove population.csv");
        await user.GoToAsync("build");

        await Expect(user.Output).ToContainTextAsync("Add their population");
    }

    [BrowserFact]
    public async Task A_faulty_cell_is_marked_and_shown_as_it_was_typed()
    {
        var user = await StartAsync();

        await user.DropAsync(FaultyRates);

        await Expect(Page.Locator(".faulty")).ToHaveTextAsync(Markup);
    }

    [BrowserFact]
    public async Task A_table_that_failed_leads_to_its_cell_and_age()
    {
        var user = await StartAsync();
        await user.DropAsync(FaultyRates);

        await user.PressAsync("See why");

        await Expect(user.Problem).ToContainTextAsync("C3, at age '1'");
    }

    [BrowserFact]
    public async Task Pressing_a_fix_applies_it()
    {
        var user = await StartAsync();
        await user.PasteAsync(Examples.Text("moya-ratios.tsv"));

        await user.PressAsync("Tables that state no sex are for males.");

        await Expect(user.Output).ToContainTextAsync("Your data give 1 table");
    }

    [BrowserFact]
    public async Task Pointing_at_one_sexs_column_says_what_both_hold()
    {
        var user = await StartAsync();
        await user.DropAsync(DataFile.UnnamedRates);

        await user.PressAsync("B2 0.09573");
        await Page.GetByLabel("Column B holds").SelectOptionAsync("Death rates");

        await Expect(user.Output).ToContainTextAsync("Your data give 2 tables");
    }

    [BrowserFact]
    public async Task A_search_without_accents_finds_one_table_among_hundreds()
    {
        var rows = DataFile.Rates.Text.Trim().Split('\n');
        var towns = Enumerable.Range(1, TownCount).SelectMany(town => rows[1..].Select(row => $"Villa Ñ{town}x,{row}"));
        var user = await StartAsync();
        await user.DropAsync(new DataFile("towns.csv", $"Town,{rows[0]}\n{string.Join('\n', towns)}"));
        await user.GoToAsync("build");

        await Page.Locator("[type=search]").FillAsync("n149x");
        await Page.Locator(".picker td button").Last.ClickAsync();

        await Expect(user.Output.Locator("h3").First).ToHaveTextAsync("Villa Ñ149x · Females");
    }
}
