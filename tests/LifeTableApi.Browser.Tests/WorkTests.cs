using System.Text;
using static Microsoft.Playwright.Assertions;

namespace LifeTableApi.Browser.Tests;

/// <summary>On work whose table has an infant rate of 400 / 100,000 / 2 years.</summary>
public sealed class WorkTests(Workbench workbench) : PageTest(workbench)
{
    private const string InfantRate = "0.00200";

    [BrowserFact]
    public async Task Files_and_choices_outlast_a_reload()
    {
        var user = await StartWorkAsync();

        await Page.ReloadAsync();

        await Expect(user.FirstRate).ToHaveTextAsync(InfantRate);
    }

    [BrowserFact]
    public async Task Saved_work_opens_again_after_the_page_was_cleared()
    {
        var user = await StartWorkAsync();
        var saved = await user.DownloadAsync("Save work");
        await user.PressAsync("Start afresh");

        await OpenWorkAsync(saved);
        await user.GoToAsync("build");

        await Expect(user.FirstRate).ToHaveTextAsync(InfantRate);
    }

    [BrowserFact]
    public async Task Cleared_work_is_gone_after_a_reload()
    {
        var user = await StartWorkAsync();

        await user.PressAsync("Start afresh");
        await Page.ReloadAsync();

        await Expect(Page.Locator(".welcome")).ToBeVisibleAsync();
    }

    [BrowserFact]
    public async Task Clearing_can_be_undone()
    {
        var user = await StartWorkAsync();
        await user.PressAsync("Start afresh");

        await user.PressAsync("Undo");
        await user.GoToAsync("build");

        await Expect(user.FirstRate).ToHaveTextAsync(InfantRate);
    }

    [BrowserTheory]
    [InlineData("""{"format":"lifetable-workbench","version":2}""", "saved by a later version")]
    [InlineData("""{"format":"lifetable-workbench","version":1,"sources":[{}]}""", "is damaged")]
    public async Task A_file_that_cannot_be_opened_leaves_the_work_as_it_was(string content, string reason)
    {
        var user = await StartWorkAsync();

        await OpenWorkAsync(Encoding.UTF8.GetBytes(content));

        await Expect(user.Notice).ToContainTextAsync(reason);
        await Expect(user.FirstRate).ToHaveTextAsync(InfantRate);
    }

    private async Task<User> StartWorkAsync()
    {
        var user = await StartAsync();
        await user.DropAsync(DataFile.Deaths, DataFile.Population);
        await user.GoToAsync("build");
        await user.SetAsync("years", "2");
        return user;
    }

    private Task OpenWorkAsync(byte[] content)
    {
        var file = new FilePayload
        {
            Name = "work.lifetable",
            MimeType = "application/json",
            Buffer = content,
        };
        return Page.Locator("[name=work]").SetInputFilesAsync(file);
    }
}
