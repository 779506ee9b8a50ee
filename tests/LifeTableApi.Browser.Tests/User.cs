using System.Text;

namespace LifeTableApi.Browser.Tests;

/// <summary>What a user sees and does on the page. Each action returns once the page has all its answers.</summary>
public sealed class User(IPage page)
{
    // The address changes before the page is drawn for it, so a frame is let pass first.
    private const string IsSettled = """
        async () => {
          await new Promise(requestAnimationFrame);
          await new Promise(requestAnimationFrame);
          return document.querySelector("main") && !document.querySelector("[aria-busy=true]");
        }
        """;

    public ILocator Output => page.Locator(".output");

    /// <summary>The result's figures in large type, such as its life expectancy.</summary>
    public ILocator Figures => page.Locator(".figures dd:not(.aside)");

    public ILocator MadeFrom => page.Locator(".made-from");

    public ILocator Problem => page.GetByRole(AriaRole.Alert);

    public ILocator Notice => page.Locator(".notice");

    public ILocator Warnings => page.Locator(".warnings");

    /// <summary>The death rate in the life table's first row.</summary>
    public ILocator FirstRate => page.Locator(".life-table tbody td").First;

    public ILocator RoleOf(string fileName) => page.GetByLabel($"What {fileName} holds");

    public ILocator Field(string name) => page.Locator($"main [name='{name}']");

    public ILocator Control(string label)
    {
        var button = page.GetByRole(AriaRole.Button, new() { Name = label, Exact = true });
        return button.Or(page.Locator("main").GetByRole(AriaRole.Link, new() { Name = label, Exact = true })).First;
    }

    public async Task WaitAsync()
    {
        while (!await page.EvaluateAsync<bool>(IsSettled))
            await page.Locator("main:not(:has([aria-busy=true]))").WaitForAsync();
    }

    /// <summary>All at once, and onto the page itself, as from a desktop.</summary>
    public async Task DropAsync(params DataFile[] files)
    {
        const string Drop = """
            (files) => {
              const dataTransfer = new DataTransfer();
              for (const [name, text] of files) dataTransfer.items.add(new File([text], name));
              document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
            }
            """;
        await page.EvaluateAsync(Drop, files.Select(file => new[] { file.Name, file.Text }).ToArray());
        await page.Locator(".source", new() { HasText = files[^1].Name }).WaitForAsync();
        await WaitAsync();
    }

    /// <summary>Outside any field.</summary>
    public async Task PasteAsync(string text)
    {
        const string Paste = """
            (text) => {
              const clipboardData = new DataTransfer();
              clipboardData.setData("text/plain", text);
              document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
            }
            """;
        await page.EvaluateAsync(Paste, text);
        await WaitAsync();
    }

    public async Task TryExampleAsync(string label)
    {
        await Control(label).ClickAsync();
        await page.Locator(".source").WaitForAsync();
        await WaitAsync();
    }

    public async Task GoToAsync(string address)
    {
        await page.EvaluateAsync("address => { location.hash = address; }", address);
        await WaitAsync();
    }

    public async Task PressAsync(string label)
    {
        await Control(label).ClickAsync();
        await WaitAsync();
    }

    /// <summary>Unfolds the field if it is folded away, and then types or chooses the value.</summary>
    public async Task SetAsync(string name, string value)
    {
        var field = Field(name);
        await field.EvaluateAsync("control => control.closest('details')?.setAttribute('open', '')");
        if (await field.EvaluateAsync<bool>("control => control.matches('select')"))
        {
            await field.SelectOptionAsync(value);
        }
        else
        {
            await field.FillAsync(value);
            await field.BlurAsync();
        }
        await WaitAsync();
    }

    public async Task<byte[]> DownloadAsync(ILocator button)
    {
        await button.EvaluateAsync("button => button.closest('details')?.setAttribute('open', '')");
        var download = await page.RunAndWaitForDownloadAsync(() => button.ClickAsync());
        return await File.ReadAllBytesAsync(await download.PathAsync());
    }

    /// <summary>By a button that may be folded away.</summary>
    public Task<byte[]> DownloadAsync(string label) =>
        DownloadAsync(page.Locator("button").GetByText(label, new() { Exact = true }).First);

    public async Task<string> DownloadTextAsync(string label) => Encoding.UTF8.GetString(await DownloadAsync(label));
}
