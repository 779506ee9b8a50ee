using System.Text;
using System.Text.RegularExpressions;

namespace LifeTableApi.Browser.Tests;

/// <summary>One of the page's views, by what a user sees and presses in it.</summary>
public sealed class View(IPage page, string name)
{
    public ILocator Section { get; } = page.Locator($"[data-view={name}]");

    /// <summary>The first of the result's figures in large type, such as its life expectancy.</summary>
    public ILocator MainFigure => Locator("dd").First;

    public ILocator ChartTabs => Locator(".tabs button");

    public ILocator CurlCommand => Locator("pre").Last;

    public ILocator Locator(string selector) => Section.Locator(selector);

    public ILocator Button(string startOfLabel) =>
        Section.GetByRole(AriaRole.Button, new() { NameRegex = new Regex($"^{startOfLabel}") });

    public Task PasteAsync(string text) => Locator("textarea").FillAsync(text);

    public Task SubmitAsync() => Locator("form .primary").ClickAsync();

    public Task RunExampleAsync() => Locator("[data-example]").ClickAsync();

    public async Task<byte[]> DownloadAsync(string buttonLabel)
    {
        var download = await page.RunAndWaitForDownloadAsync(() => Button(buttonLabel).ClickAsync());
        return await File.ReadAllBytesAsync(await download.PathAsync());
    }

    public async Task<string> DownloadTextAsync(string buttonLabel) =>
        Encoding.UTF8.GetString(await DownloadAsync(buttonLabel));
}
