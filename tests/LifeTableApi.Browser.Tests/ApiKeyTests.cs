using static Microsoft.Playwright.Assertions;

namespace LifeTableApi.Browser.Tests;

/// <summary>On a service that wants a key for every call.</summary>
public sealed class ApiKeyTests(Workbench workbench) : PageTest(workbench)
{
    [BrowserFact]
    public async Task The_page_asks_for_the_key_and_goes_on_with_it()
    {
        using var scratch = new Scratch();
        await using var guarded = await StartGuardedServiceAsync(scratch);

        var models = await RunExampleWithKeyAsync(guarded);

        await Expect(models.MainFigure).ToHaveTextAsync("70.00");
    }

    [BrowserFact]
    public async Task The_key_appears_nowhere_in_a_result()
    {
        using var scratch = new Scratch();
        await using var guarded = await StartGuardedServiceAsync(scratch);

        var models = await RunExampleWithKeyAsync(guarded);
        await models.MainFigure.WaitForAsync();

        Assert.DoesNotContain(ServiceProcess.Key, await Page.Locator("main").TextContentAsync());
    }

    private static Task<ServiceProcess> StartGuardedServiceAsync(Scratch scratch) =>
        ServiceProcess.StartAsync(scratch.ConnectionString, ("Auth__RequireForAll", "true"));

    private async Task<View> RunExampleWithKeyAsync(ServiceProcess guarded)
    {
        var models = await OpenViewAsync("models", service: guarded);
        await models.RunExampleAsync();
        await Page.FillAsync("[name=key]", ServiceProcess.Key);
        await Page.Keyboard.PressAsync("Enter");
        return models;
    }
}
