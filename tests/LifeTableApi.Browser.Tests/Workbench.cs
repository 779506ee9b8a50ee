namespace LifeTableApi.Browser.Tests;

/// <summary>The service and a real Chromium, shared by the tests.</summary>
public sealed class Workbench : IAsyncLifetime, IDisposable
{
    // Generous, since a busy machine is slow to give the service's first answers.
    private const int ExpectTimeoutMilliseconds = 30_000;

    private readonly Scratch scratch = new();
    private IPlaywright? playwright;
    private IBrowser? browser;
    private ServiceProcess? service;

    public IBrowser Browser => browser ?? throw new InvalidOperationException(Chromium.ReasonToSkip);

    public ServiceProcess Service => service ?? throw new InvalidOperationException(Chromium.ReasonToSkip);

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
            Args = ["--disable-background-networking", "--disable-quic"],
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
