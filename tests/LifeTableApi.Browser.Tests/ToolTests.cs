using static Microsoft.Playwright.Assertions;

namespace LifeTableApi.Browser.Tests;

public sealed class ToolTests(Workbench workbench) : PageTest(workbench)
{
    /// <summary>Those that can show nothing until the user has given something more.</summary>
    private static readonly string[] Asking = ["cause-deleted", "store-table", "kept-tables"];

    // An image that the browser refuses is still visible, as its alternative text.
    private const string HasDrawnChart = "document.querySelector('img.chart')?.decode().then(() => true) ?? false";

    [BrowserFact]
    public async Task Every_tool_that_asks_for_nothing_more_opens_on_a_result_with_its_chart()
    {
        var user = await StartAsync();
        await user.DropAsync(DataFile.Rates);
        await user.GoToAsync("tools");
        var options = Page.Locator(".tool-choice option");
        var tools = await options.EvaluateAllAsync<string[]>("options => options.map(option => option.value)");

        Assert.NotEmpty(tools);
        foreach (var tool in tools.Except(Asking))
        {
            await user.GoToAsync($"tools/{tool}");
            Assert.True(await Page.EvaluateAsync<bool>(HasDrawnChart), $"{tool}: {await user.Output.InnerTextAsync()}");
        }
    }

    [BrowserFact]
    public async Task A_chart_names_the_tables_that_it_compares()
    {
        var user = await StartAsync();
        await user.DropAsync(DataFile.Deaths, DataFile.Population);
        await user.GoToAsync("tools/comparisons");

        var chart = await user.DownloadTextAsync("Chart as SVG");

        Assert.Contains("2022 · Males", chart);
        Assert.Contains("2022 · Females", chart);
    }

    [BrowserFact]
    public async Task A_chart_downloads_as_PNG()
    {
        var user = await StartAsync();
        await user.GoToAsync("tools/from-model");

        var chart = await user.DownloadAsync("Chart as PNG");

        Assert.Equal("PNG"u8.ToArray(), chart[1..4]);
    }

    [BrowserFact]
    public async Task A_model_table_can_take_the_place_of_the_data()
    {
        var user = await StartAsync();
        await user.GoToAsync("tools/from-model");
        await user.SetAsync("e0", "61.5");

        await user.PressAsync("Use as the data");
        await user.GoToAsync("build");

        await Expect(user.Figures.First).ToHaveTextAsync("61.50");
    }

    [BrowserFact]
    public async Task A_table_is_stored_with_the_key_and_then_offered_as_a_limit()
    {
        var user = await StartAsync();
        await user.DropAsync(DataFile.Deaths, DataFile.Population);
        await user.GoToAsync("tools/store-table");
        await user.SetAsync("name", "our-limit");

        await user.Control("Store this table").ClickAsync();
        await Page.FillAsync("[name=key]", ServiceProcess.Key);
        await Page.Keyboard.PressAsync("Enter");
        await Expect(user.Notice).ToContainTextAsync("our-limit is stored");
        await user.GoToAsync("forecast");
        await user.SetAsync("forecaster", "projections");

        await Expect(user.Field("male.limit")).ToContainTextAsync("our-limit");
    }
}
