using static Microsoft.Playwright.Assertions;

namespace LifeTableApi.Browser.Tests;

/// <summary>On the ratios of table 2 in Moya's paper.</summary>
public sealed class MoyaTests(Workbench workbench) : PageTest(workbench)
{
    private const string LowL5 = "96320";
    private const string SettledL5 = "96334";

    private ILocator Slider => Page.Locator("#l5-slider");

    private ILocator SurvivorsToAge5 => Page.Locator(".life-table tbody tr:nth-child(3) td:nth-of-type(4)");

    [BrowserFact]
    public async Task An_l5_that_is_too_low_gets_advice()
    {
        var user = await PasteBareRatiosAsync();

        await Slider.FillAsync(LowL5);

        await Expect(user.Warnings).ToContainTextAsync("Raise");
    }

    [BrowserFact]
    public async Task The_table_follows_the_slider_in_the_users_numbers()
    {
        var user = await PasteBareRatiosAsync(Portuguese);

        await Slider.FillAsync(SettledL5);

        await Expect(SurvivorsToAge5).ToHaveTextAsync("96.334");
        await Expect(user.Figures.First).ToHaveTextAsync("68,56");
    }

    [BrowserFact]
    public async Task The_keyboard_moves_l5_from_the_automatic_value_and_keeps_the_focus()
    {
        await PasteBareRatiosAsync();

        await Slider.PressAsync("ArrowRight");

        await Expect(SurvivorsToAge5).ToHaveTextAsync("96,339");
        await Expect(Slider).ToBeFocusedAsync();
    }

    [BrowserFact]
    public async Task On_a_phone_the_chart_stays_in_view_while_the_slider_moves()
    {
        var user = await PasteBareRatiosAsync(width: PhoneWidth);
        await Slider.EvaluateAsync("slider => slider.scrollIntoView({ block: 'end' })");

        await Slider.FillAsync(LowL5);
        await user.WaitAsync();

        await Expect(Page.Locator("img.chart")).ToBeInViewportAsync(new() { Ratio = 1 });
        await Expect(Slider).ToBeInViewportAsync();
    }

    [BrowserFact]
    public async Task The_table_shows_the_survival_ratios_that_it_came_from()
    {
        await PasteBareRatiosAsync();

        await Slider.FillAsync(SettledL5);

        await Expect(Page.Locator(".life-table tr:nth-child(-n+2) td:last-child"))
            .ToHaveTextAsync(["0.96717", "0.99433"]);
    }

    /// <summary>One column with no ages, and with the decimal mark that the locale's user would type.</summary>
    private async Task<User> PasteBareRatiosAsync(string locale = English, int width = DesktopWidth)
    {
        var rows = Examples.Text("moya-ratios.tsv").Split('\n', StringSplitOptions.RemoveEmptyEntries)[1..];
        var column = string.Join('\n', rows.Select(row => row.Split('\t')[1]));

        var user = await StartAsync(locale, width);
        await user.PasteAsync(locale == English ? column : column.Replace('.', ','));
        await user.SetAsync("sex", "male");
        await user.GoToAsync("build");
        return user;
    }
}
