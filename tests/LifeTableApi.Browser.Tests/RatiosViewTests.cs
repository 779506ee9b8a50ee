using System.Diagnostics;
using System.IO.Compression;
using System.Text.Json.Nodes;
using static Microsoft.Playwright.Assertions;

namespace LifeTableApi.Browser.Tests;

/// <summary>On the ratios of table 2 in Moya's paper.</summary>
public sealed class RatiosViewTests(Workbench workbench) : PageTest(workbench)
{
    private const string LowL5 = "96320";
    private const string SettledL5 = "96334";
    private const int MostTabPresses = 30;

    private ILocator Slider => Page.Locator("#l5-slider");

    private ILocator L5Field => Page.Locator("#l5-number");

    [BrowserTheory]
    [InlineData(English, "Raise l5")]
    [InlineData(Spanish, "Aumente l5")]
    public async Task An_l5_that_is_too_low_gets_advice(string locale, string advice)
    {
        var ratios = await PasteBareRatiosAsync(locale);

        await Slider.FillAsync(LowL5);

        await Expect(ratios.Locator(".warnings")).ToContainTextAsync(advice);
    }

    [BrowserTheory]
    [InlineData(English, "68.56")]
    [InlineData(Spanish, "68,56")]
    public async Task Raising_l5_clears_the_advice_and_gives_the_table(string locale, string e0)
    {
        var ratios = await PasteBareRatiosAsync(locale);
        await Slider.FillAsync(LowL5);
        await ratios.Locator(".warnings").WaitForAsync();

        await Slider.FillAsync(SettledL5);

        await Expect(ratios.Locator(".warnings")).ToHaveCountAsync(0);
        await Expect(ratios.MainFigure).ToHaveTextAsync(e0);
    }

    [BrowserTheory]
    [InlineData(English, "Project this table")]
    [InlineData(Spanish, "Proyectar esta tabla")]
    public async Task A_projection_starts_from_the_l5_that_the_user_settled_on(string locale, string projectThis)
    {
        var project = await SettleAndProjectAsync(locale, projectThis);

        await Expect(project.CurlCommand).ToContainTextAsync(SettledL5);
    }

    [BrowserTheory]
    [InlineData(English, "Project this table", "Survivors")]
    [InlineData(Spanish, "Proyectar esta tabla", "Sobrevivientes")]
    public async Task The_projected_workbook_is_in_the_users_language(string locale, string projectThis, string heading)
    {
        var project = await SettleAndProjectAsync(locale, projectThis);

        var workbook = await project.DownloadAsync("Excel");

        Assert.Contains(heading, FirstSheetOf(workbook));
    }

    [BrowserFact]
    public async Task The_keyboard_is_enough_to_run_the_example_and_move_l5()
    {
        var ratios = await OpenViewAsync("ratios");

        await TabToAsync("[data-example]");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(L5Field).ToHaveValueAsync("96337.9");

        await TabToAsync("#l5-slider");
        await Page.Keyboard.PressAsync("ArrowRight");
        await Expect(ratios.CurlCommand).ToContainTextAsync("l5=96339");
    }

    [BrowserFact]
    public async Task The_curl_command_gives_the_table_that_is_shown()
    {
        const int GroupOfAge5 = 2;
        var ratios = await OpenViewAsync("ratios");
        await ratios.RunExampleAsync();
        await MoveSliderAsync(ratios, "96339");

        var answer = await RunInShellAsync(await ratios.CurlCommand.TextContentAsync() ?? "");

        var survivors = JsonNode.Parse(answer)!["table"]!["lx"]!;
        Assert.Equal(96_339, (double)survivors[GroupOfAge5]!);
    }

    private static string FirstSheetOf(byte[] workbook)
    {
        using var archive = new ZipArchive(new MemoryStream(workbook));
        using var sheet = new StreamReader(archive.GetEntry("xl/worksheets/sheet1.xml")!.Open());
        return sheet.ReadToEnd();
    }

    private static async Task<string> RunInShellAsync(string command)
    {
        var start = new ProcessStartInfo("sh", ["-c", command])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var shell = Process.Start(start)!;
        return await shell.StandardOutput.ReadToEndAsync();
    }

    /// <summary>One column with no ages, and with the decimal mark that the locale's user would type.</summary>
    private async Task<View> PasteBareRatiosAsync(string locale)
    {
        var rows = Examples.Text("moya-ratios.tsv").Split('\n', StringSplitOptions.RemoveEmptyEntries)[1..];
        var column = string.Join('\n', rows.Select(row => row.Split('\t')[1]));
        var decimalMark = locale == Spanish ? ',' : '.';

        var ratios = await OpenViewAsync("ratios", locale);
        await ratios.PasteAsync(column.Replace('.', decimalMark));
        await ratios.SubmitAsync();
        return ratios;
    }

    /// <summary>Returns once the table of that l5 is shown.</summary>
    private async Task MoveSliderAsync(View ratios, string l5)
    {
        await Slider.FillAsync(l5);
        await Expect(ratios.CurlCommand).ToContainTextAsync($"l5={l5}");
    }

    private async Task<View> SettleAndProjectAsync(string locale, string projectThis)
    {
        var ratios = await PasteBareRatiosAsync(locale);
        await MoveSliderAsync(ratios, SettledL5);
        await ratios.Button(projectThis).ClickAsync();

        var project = new View(Page, "project");
        await project.SubmitAsync();
        return project;
    }

    private async Task TabToAsync(string selector)
    {
        for (var presses = 0; presses < MostTabPresses; presses++)
        {
            await Page.Keyboard.PressAsync("Tab");
            if (await Page.EvaluateAsync<bool>("selector => document.activeElement.matches(selector)", selector))
                return;
        }
        Assert.Fail($"Tab never reaches {selector}.");
    }
}
