using static Microsoft.Playwright.Assertions;

namespace LifeTableApi.Browser.Tests;

public sealed class AddressTests(Workbench workbench) : PageTest(workbench)
{
    [BrowserFact]
    public async Task The_addresses_of_the_first_release_lead_to_the_same_work()
    {
        Dictionary<string, string> shownAt = new()
        {
            ["build"] = "Life tables",
            ["ratios"] = "Moya's survival ratios",
            ["project"] = "Forecast mortality",
            ["models"] = "A whole table from one or two known figures",
            ["compare"] = "by Arriaga's method",
        };
        var user = await StartAsync();

        foreach (var (address, words) in shownAt)
        {
            await user.GoToAsync(address);
            await Expect(Page.Locator("main")).ToContainTextAsync(words);
        }
    }

    [BrowserFact]
    public async Task Behind_a_proxy_the_page_calls_nothing_outside_its_own_path()
    {
        const string Prefix = "/office/tables/";
        await StartAsync();
        var root = new Uri(Page.Url);
        await Page.RouteAsync("**/*", async route =>
        {
            var wanted = new Uri(route.Request.Url).PathAndQuery;
            if (!wanted.StartsWith(Prefix, StringComparison.Ordinal))
            {
                await route.AbortAsync();
                return;
            }
            var behindProxy = await route.FetchAsync(
                new() { Url = new Uri(root, wanted[Prefix.Length..]).AbsoluteUri }
            );
            await route.FulfillAsync(new() { Response = behindProxy });
        });

        await Page.GotoAsync(new Uri(root, Prefix + "#tools/from-model").AbsoluteUri);

        await Expect(Page.Locator("img.chart")).ToBeVisibleAsync();
    }
}
