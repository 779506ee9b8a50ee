namespace LifeTableApi.Browser.Tests;

/// <summary>The service and a real Chromium, shared by the tests.</summary>
public sealed class Workbench : IAsyncLifetime, IDisposable
{
    // Generous, since a busy machine is slow to give the service's first answers.
    private const int ExpectTimeoutMilliseconds = 30_000;

    private readonly Scratch scratch = new();
    private readonly Dictionary<string, IPage> tabsByLocale = [];
    private IPlaywright? playwright;
    private IBrowser? browser;
    private ServiceProcess? service;

    private IBrowser Browser => browser ?? throw new InvalidOperationException(Chromium.ReasonToSkip);

    public ServiceProcess Service => service ?? throw new InvalidOperationException(Chromium.ReasonToSkip);

    /// <summary>A new tab takes longer than most tests, so one serves all those of a locale, in turn.</summary>
    public async Task<IPage> TabAsync(string locale)
    {
        if (!tabsByLocale.ContainsKey(locale))
            tabsByLocale[locale] = await Browser.NewPageAsync(new() { Locale = locale });
        return tabsByLocale[locale];
    }

    /// <summary>Leaves nothing in a tab for the next test to find.</summary>
    public static async Task EmptyAsync(IPage tab)
    {
        var origin = await tab.EvaluateAsync<string>("() => { sessionStorage.clear(); return location.origin; }");
        await tab.UnrouteAllAsync();
        await tab.GotoAsync("about:blank");

        var session = await tab.Context.NewCDPSessionAsync(tab);
        Dictionary<string, object> stores = new() { ["origin"] = origin, ["storageTypes"] = "indexeddb,local_storage" };
        await session.SendAsync("Storage.clearDataForOrigin", stores);
        await session.DetachAsync();
    }

    public async Task InitializeAsync()
    {
        if (Chromium.Executable is null)
            return;

        Assertions.SetDefaultExpectTimeout(ExpectTimeoutMilliseconds);
        service = await ServiceProcess.StartAsync(scratch.ConnectionString);
        playwright = await Playwright.CreateAsync();

        var options = new BrowserTypeLaunchOptions
        {
            ExecutablePath = Chromium.Executable,
            Args = ["--disable-background-networking", "--disable-quic", "--disable-gpu"],
        };
        browser = await playwright.Chromium.LaunchAsync(options);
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

[CollectionDefinition(nameof(SharedWorkbench))]
public sealed class SharedWorkbench : ICollectionFixture<Workbench>;
