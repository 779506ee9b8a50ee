using System.Collections.Concurrent;

namespace LifeTableApi.Browser.Tests;

/// <summary>A test in an empty browser tab. It fails if a script fails, or if the page calls any other host.</summary>
[Collection(nameof(SharedWorkbench))]
public abstract class PageTest(Workbench workbench) : IAsyncLifetime
{
    protected const string English = "en-GB";
    protected const string Spanish = "es-CL";
    protected const string Portuguese = "pt-BR";

    // In pixels.
    protected const int DesktopWidth = 1280;
    protected const int PhoneWidth = 360;
    private const int ScreenHeight = 740;

    private readonly ConcurrentQueue<string> faults = [];
    private IPage? page;
    private string address = "";

    protected IPage Page => page ?? throw new InvalidOperationException("The test has opened no page.");

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (page is not null)
        {
            page.PageError -= NoteError;
            page.Request -= NoteOtherHost;
            await Workbench.EmptyAsync(page);
        }
        Assert.Empty(faults);
    }

    /// <param name="service">In place of the shared one.</param>
    protected async Task OpenAsync(
        string path,
        string locale = English,
        int width = DesktopWidth,
        ServiceProcess? service = null
    )
    {
        address = (service ?? workbench.Service).Client.BaseAddress!.ToString();
        page = await workbench.TabAsync(locale);
        page.PageError += NoteError;
        page.Request += NoteOtherHost;

        await page.SetViewportSizeAsync(width, ScreenHeight);
        await page.GotoAsync(address + path);
    }

    /// <summary>Opens the page, and waits until it has started.</summary>
    protected async Task<User> StartAsync(
        string locale = English,
        int width = DesktopWidth,
        ServiceProcess? service = null
    )
    {
        await OpenAsync("", locale, width, service);
        var user = new User(Page);
        await user.WaitAsync();
        return user;
    }

    private void NoteError(object? sender, string error) => faults.Enqueue(error);

    private void NoteOtherHost(object? sender, IRequest request)
    {
        var usesNetwork = request.Url.StartsWith("http", StringComparison.Ordinal);
        if (usesNetwork && !request.Url.StartsWith(address, StringComparison.Ordinal))
            faults.Enqueue(request.Url);
    }
}
