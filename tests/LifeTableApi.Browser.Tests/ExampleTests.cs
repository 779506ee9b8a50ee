using static Microsoft.Playwright.Assertions;

namespace LifeTableApi.Browser.Tests;

/// <summary>Each view's example, on a phone's screen.</summary>
public sealed class ExampleTests(Workbench workbench) : PageTest(workbench)
{
    public static TheoryData<string> Views => ["build", "ratios", "project", "models", "compare"];

    [BrowserTheory]
    [InlineData("build", "58.49")]
    [InlineData("ratios", "68.56")]
    [InlineData("project", "66.55")]
    [InlineData("models", "70.00")]
    [InlineData("compare", "6.19")]
    public async Task The_menu_leads_to_a_view_whose_example_gives_its_known_figure(string name, string figure)
    {
        await OpenAsync("", width: PhoneWidth);
        var view = new View(Page, name);

        await Page.ClickAsync($"nav a[href='#{name}']");
        await view.RunExampleAsync();

        await Expect(view.MainFigure).ToHaveTextAsync(figure);
    }

    [BrowserTheory]
    [MemberData(nameof(Views))]
    public async Task Each_tab_shows_its_own_chart(string name)
    {
        var view = await ShowExampleAsync(name);
        var tabs = await view.ChartTabs.AllAsync();

        Assert.NotEmpty(tabs);
        foreach (var tab in tabs)
            await ShowChartAsync(view, tab);
    }

    [BrowserTheory]
    [MemberData(nameof(Views))]
    public async Task The_chart_downloads_as_SVG(string name)
    {
        var view = await ShowExampleAsync(name);
        await ShowChartAsync(view, view.ChartTabs.Last);

        Assert.StartsWith("<svg", await view.DownloadTextAsync("Chart"));
    }

    [BrowserTheory]
    [MemberData(nameof(Views))]
    public async Task The_result_downloads_as_CSV(string name)
    {
        var view = await ShowExampleAsync(name);

        Assert.Contains("sex,age,", await view.DownloadTextAsync("CSV"));
    }

    [BrowserTheory]
    [MemberData(nameof(Views))]
    public async Task The_result_fits_the_width_of_the_screen(string name)
    {
        var view = await ShowExampleAsync(name);
        await ShowChartAsync(view, view.ChartTabs.Last);

        Assert.Equal(PhoneWidth, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }

    /// <summary>Fails unless the chart that appears is the tab's own.</summary>
    private static async Task ShowChartAsync(View view, ILocator tab)
    {
        await tab.ClickAsync();
        await Expect(view.Locator("img.chart")).ToHaveAttributeAsync("alt", await tab.InnerTextAsync());
    }

    private async Task<View> ShowExampleAsync(string name)
    {
        var view = await OpenViewAsync(name, width: PhoneWidth);
        await view.RunExampleAsync();
        await view.MainFigure.WaitForAsync();
        return view;
    }
}
