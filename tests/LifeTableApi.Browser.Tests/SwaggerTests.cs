using static Microsoft.Playwright.Assertions;

namespace LifeTableApi.Browser.Tests;

public sealed class SwaggerTests(Workbench workbench) : PageTest(workbench)
{
    private ILocator AnswerBody => Page.Locator(".live-responses-table .highlight-code");

    [BrowserFact]
    public async Task Swagger_UI_offers_to_take_a_key()
    {
        await OpenAsync("swagger");

        await Expect(Page.Locator("button.authorize")).ToBeVisibleAsync();
    }

    [BrowserFact]
    public async Task Swagger_UI_runs_an_example_on_Execute()
    {
        await OpenAsync("swagger");

        await Page.Locator(".opblock-summary-control").First.ClickAsync();
        await Page.Locator("button.execute").ClickAsync();

        await Expect(Page.Locator(".live-responses-table")).ToContainTextAsync("58.48");
    }

    [BrowserFact]
    public async Task A_route_shows_a_real_answer_before_it_is_run()
    {
        await OpenAsync("swagger");

        await Page.Locator(".opblock-summary-control").First.ClickAsync();

        await Expect(Page.Locator("tr.response[data-code='200'] .example")).ToContainTextAsync("58.48");
    }

    [BrowserFact]
    public async Task A_batch_is_shown_as_its_lines()
    {
        await OpenBatchAsync();

        await Page.Locator("button.execute").ClickAsync();

        await Expect(AnswerBody).ToContainTextAsync("\"e0\":58.48");
        await Expect(AnswerBody).Not.ToContainTextAsync("can't parse JSON");
    }

    [BrowserFact]
    public async Task A_form_with_one_file_and_its_other_fields_untouched_is_calculated()
    {
        await OpenBatchAsync();
        await Page.Locator(".opblock-section-request-body select").SelectOptionAsync("multipart/form-data");
        var rates = Examples.PathOf("chile-1970-rates.csv");
        await Page.Locator("tr[data-property-name='file'] input[type='file']").SetInputFilesAsync(rates);

        await Page.Locator("button.execute").ClickAsync();

        await Expect(AnswerBody).ToContainTextAsync("\"e0\":58.48");
    }

    private async Task OpenBatchAsync()
    {
        await OpenAsync("swagger");
        await Page.Locator(".opblock-summary-control", new() { HasText = "batch/{route}" }).ClickAsync();
    }
}
