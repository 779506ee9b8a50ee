using static Microsoft.Playwright.Assertions;

namespace LifeTableApi.Browser.Tests;

/// <summary>On a service that wants a key for every call.</summary>
public sealed class ApiKeyTests(Workbench workbench) : PageTest(workbench)
{
    [BrowserFact]
    public async Task The_page_asks_for_the_key_once_and_keeps_it_out_of_what_it_saves()
    {
        using var scratch = new Scratch();
        await using var guarded = await ServiceProcess.StartAsync(
            scratch.ConnectionString,
            ("Auth__RequireForAll", "true")
        );
        var user = await StartAsync(service: guarded);

        await user.Control("Chile's death rates, 1970").ClickAsync();
        await Page.FillAsync("[name=key]", ServiceProcess.Key);
        await Page.Keyboard.PressAsync("Enter");
        await Expect(user.Output).ToContainTextAsync("Your data give 2 tables");
        await user.GoToAsync("publish");

        Assert.DoesNotContain(ServiceProcess.Key, await user.DownloadTextAsync("Script for programmers"));
        Assert.DoesNotContain(ServiceProcess.Key, await user.DownloadTextAsync("Save work"));
    }
}
