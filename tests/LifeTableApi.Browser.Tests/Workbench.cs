namespace LifeTableApi.Browser.Tests;

/// <summary>A test that needs Chromium. It is skipped where there is none, but never where CHROMIUM names one.</summary>
internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() =>
        Skip = Workbench.Chromium is null ? "Needs Chromium: put chromium on PATH, or set CHROMIUM to its path." : null;
}

/// <summary>The service and a real Chromium, shared by the tests.</summary>
public sealed class Workbench : IAsyncLifetime, IDisposable
{
    private readonly Scratch scratch = new();
    private IPlaywright? playwright;
    private IBrowser? browser;
    private ServiceProcess? service;

    public static string? Chromium { get; } =
        Environment.GetEnvironmentVariable("CHROMIUM")
        ?? (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .SelectMany(folder => new[] { "chromium", "chromium-browser" }.Select(name => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);

    public async Task InitializeAsync()
    {
        if (Chromium is null)
            return;
        Assertions.SetDefaultExpectTimeout(30_000);
        service = await ServiceProcess.StartAsync(scratch.ConnectionString);
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = Chromium, Args = ["--disable-background-networking", "--disable-quic"] }
        );
    }

    /// <param name="faults">Collects script errors, and any request to another host.</param>
    public async Task<IPage> OpenAsync(
        string path,
        List<string> faults,
        string locale = "en-GB",
        int width = 1280,
        ServiceProcess? on = null
    )
    {
        Assert.True(browser is not null, "Chromium is not installed.");
        var address = (on ?? service!).Client.BaseAddress!.ToString();
        var page = await browser.NewPageAsync(
            new()
            {
                Locale = locale,
                ViewportSize = new() { Width = width, Height = 900 },
            }
        );
        page.PageError += (_, error) => faults.Add(error);
        page.Request += (_, request) =>
        {
            if (
                request.Url.StartsWith("http", StringComparison.Ordinal)
                && !request.Url.StartsWith(address, StringComparison.Ordinal)
            )
            {
                faults.Add(request.Url);
            }
        };
        await page.GotoAsync(address + path);
        return page;
    }

    public async Task DisposeAsync()
    {
        if (browser is not null)
            await browser.DisposeAsync();
        if (service is not null)
            await service.DisposeAsync();
    }

    public void Dispose()
    {
        playwright?.Dispose();
        scratch.Dispose();
    }
}
