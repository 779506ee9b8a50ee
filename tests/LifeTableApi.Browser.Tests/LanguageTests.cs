using static Microsoft.Playwright.Assertions;

namespace LifeTableApi.Browser.Tests;

public sealed class LanguageTests(Workbench workbench) : PageTest(workbench)
{
    private ILocator Document => Page.Locator("html");

    [BrowserFact]
    public async Task A_language_with_no_catalog_gets_English()
    {
        var build = await OpenViewAsync("build", locale: "ja-JP");

        await Expect(build.Locator("h2")).ToHaveTextAsync("Build a life table");
    }

    [BrowserFact]
    public async Task The_chosen_language_outlasts_a_reload()
    {
        await OpenViewAsync("build", English);

        await Page.ClickAsync("#language");
        await Page.ReloadAsync();

        await Expect(Document).ToHaveAttributeAsync("lang", "es");
    }

    [BrowserFact]
    public async Task A_language_with_a_decimal_comma_gets_CSV_with_semicolons()
    {
        var models = await OpenViewAsync("models", Spanish);
        await models.RunExampleAsync();

        Assert.Contains("sex;age;", await models.DownloadTextAsync("CSV"));
    }
}
