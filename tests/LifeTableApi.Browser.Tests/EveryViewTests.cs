using System.Text.RegularExpressions;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;

namespace LifeTableApi.Browser.Tests;

/// <summary>What must hold in every view, with its result shown and all its options unfolded.</summary>
public sealed partial class EveryViewTests(Workbench workbench) : PageTest(workbench)
{
    private static readonly string[] Addresses =
    [
        "data",
        "check",
        "correct",
        "correct/child-mortality",
        "build",
        "smooth",
        "forecast",
        "publish",
        "tools",
    ];

    [BrowserFact]
    public async Task Axe_finds_nothing_before_there_are_data()
    {
        await StartAsync();

        Assert.Empty(await ViolationsAsync());
    }

    [BrowserFact]
    public async Task Axe_finds_nothing_in_any_view() =>
        Assert.Empty(await InEveryViewAsync(English, DesktopWidth, ViolationsAsync));

    [BrowserFact]
    public async Task No_view_is_wider_than_a_phone()
    {
        var tooWide = await InEveryViewAsync(Spanish, PhoneWidth, async () =>
        {
            var width = await Page.EvaluateAsync<int>("document.documentElement.scrollWidth");
            return width > PhoneWidth ? [$"{width} pixels"] : [];
        });

        Assert.Empty(tooWide);
    }

    [BrowserFact]
    public async Task No_view_shows_a_name_of_the_API_or_a_key_of_the_catalog()
    {
        var leaks = await InEveryViewAsync(Portuguese, DesktopWidth, async () =>
        {
            var text = await Page.Locator("main").TextContentAsync() ?? "";
            var shown = await Page.Locator("main").InnerTextAsync();
            return
            [
                .. Leak().Matches(shown).Select(match => match.Value),
                .. text.Where("⟦⟧{}".Contains).Select(char.ToString),
            ];
        });

        Assert.Empty(leaks);
    }

    // exLower, closure.law, dates[0], from-counts, /api/ or undefined. The files' own names end in .csv.
    [GeneratedRegex(@"\b[a-z]{2,}[A-Z]\w+|\b[a-z]+\.(?!csv)[a-z]+|\w\[\d+\]|from-\w+|/api/|undefined|NaN")]
    private static partial Regex Leak();

    private async Task<string[]> ViolationsAsync()
    {
        // A table's later rows are like its first, and would take most of the time.
        await Page.EvaluateAsync("document.querySelectorAll('tr:nth-child(n + 7)').forEach(row => row.hidden = true)");
        var result = await Page.RunAxe(new AxeRunOptions { ResultTypes = [ResultType.Violations] });
        return [.. result.Violations.Select(violation => $"{violation.Id}: {violation.Nodes[0].Html}")];
    }

    private async Task<List<string>> InEveryViewAsync(string locale, int width, Func<Task<string[]>> findFaults)
    {
        var user = await StartAsync(locale, width);
        await user.DropAsync(DataFile.Deaths, DataFile.Population);
        await Page.Locator(".cell button").First.ClickAsync();

        List<string> faults = [];
        foreach (var address in Addresses)
        {
            await user.GoToAsync(address);
            await Page.EvaluateAsync("document.querySelectorAll('details').forEach(fold => fold.open = true)");
            faults.AddRange((await findFaults()).Select(fault => $"{address}: {fault}"));
        }
        return faults;
    }
}
