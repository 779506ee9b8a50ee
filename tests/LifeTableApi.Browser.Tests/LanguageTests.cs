using static Microsoft.Playwright.Assertions;

namespace LifeTableApi.Browser.Tests;

public sealed class LanguageTests(Workbench workbench) : PageTest(workbench)
{
    [BrowserFact]
    public async Task A_language_with_no_catalog_gets_English()
    {
        await StartAsync("ja-JP");

        await Expect(Page.Locator("h2")).ToHaveTextAsync("Your data");
    }

    [BrowserFact]
    public async Task The_chosen_language_outlasts_a_reload()
    {
        await StartAsync();

        await Page.SelectOptionAsync("#language", "pt");
        await Page.ReloadAsync();

        await Expect(Page.Locator("html")).ToHaveAttributeAsync("lang", "pt");
    }

    [BrowserFact]
    public async Task The_services_messages_follow_the_language()
    {
        var user = await StartAsync();
        await user.PasteAsync(Examples.Text("moya-ratios.tsv"));

        await Page.SelectOptionAsync("#language", "es");

        await Expect(user.Problem).ToContainTextAsync("Sexo: Hombres");
    }

    [BrowserFact]
    public async Task A_message_names_a_control_and_leads_to_it()
    {
        var user = await StartAsync();
        await user.GoToAsync("tools/from-model");
        await user.SetAsync("radix", "-1");
        await Page.GetByText("More options").ClickAsync();

        await user.Problem.GetByRole(AriaRole.Button, new() { Name = "Radix" }).ClickAsync();

        await Expect(user.Field("radix")).ToBeFocusedAsync();
    }

    [BrowserFact]
    public async Task Numbers_are_read_as_the_language_writes_them()
    {
        Dictionary<string, string> shownByTyped = new()
        {
            ["10.000"] = "10000",
            ["10 000,5"] = "10000,5",
            ["1000.5"] = "1000,5",
            ["1,2,3"] = "1,2,3",
        };
        var user = await StartAsync(Spanish);
        await user.GoToAsync("tools/from-model");

        foreach (var (typed, shown) in shownByTyped)
        {
            await user.SetAsync("radix", typed);
            await Expect(user.Field("radix")).ToHaveValueAsync(shown);
        }
        await Expect(user.Problem).ToContainTextAsync("«1,2,3» no es un número");
    }
}
