using static Microsoft.Playwright.Assertions;

namespace LifeTableApi.Browser.Tests;

public sealed class SwaggerTests(Workbench workbench) : PageTest(workbench)
{
    [BrowserFact]
    public async Task Swagger_UI_offers_to_take_a_key()
    {
        await OpenAsync("swagger");

        await Expect(Page.Locator("button.authorize")).ToBeVisibleAsync();
    }

    [BrowserFact]
    public async Task Swagger_UI_runs_an_example_on_Execute()
    {
        await OpenAsync("swagger");

        await Page.Locator(".opblock-summary-control").First.ClickAsync();
        await Page.Locator("button.execute").ClickAsync();

        await Expect(Page.Locator(".live-responses-table")).ToContainTextAsync("58.48");
    }
}
