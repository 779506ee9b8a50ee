using System.Text;
using static Microsoft.Playwright.Assertions;

namespace LifeTableApi.Browser.Tests;

public sealed class BuildViewTests(Workbench workbench) : PageTest(workbench)
{
    private const string Markup = "<i>oops</i>";
    private const int TownCount = 300;

    private static string ChileanRates => Examples.Text("chile-1970-rates.csv");

    private ILocator Alert => Page.GetByRole(AriaRole.Alert);

    [BrowserFact]
    public async Task A_faulty_cell_is_marked_and_shown_as_it_was_typed()
    {
        await SubmitFaultyCellAsync();

        await Expect(Page.Locator(".faulty")).ToHaveTextAsync(Markup);
    }

    [BrowserFact]
    public async Task An_error_names_its_cell_and_age()
    {
        await SubmitFaultyCellAsync();

        await Expect(Alert).ToContainTextAsync("C3, at age '1'");
    }

    [BrowserFact]
    public async Task An_error_follows_the_language_switch()
    {
        await SubmitFaultyCellAsync();
        await Alert.WaitForAsync();

        await Page.ClickAsync("#language");

        await Expect(Alert).ToContainTextAsync("no es un número");
    }

    [BrowserFact]
    public async Task A_file_of_many_tables_is_listed_with_their_count()
    {
        var build = await ChooseFileOfTownsAsync();

        await Expect(build.Locator(".listing h3")).ToHaveTextAsync("600 tables");
    }

    [BrowserFact]
    public async Task A_search_without_accents_finds_a_table_to_open()
    {
        var build = await ChooseFileOfTownsAsync();

        await OpenOneTownsFemalesAsync(build);

        await Expect(build.MainFigure).ToHaveTextAsync("64.69");
    }

    [BrowserFact]
    public async Task An_opened_table_says_which_column_it_was_read_from()
    {
        var build = await ChooseFileOfTownsAsync();

        await OpenOneTownsFemalesAsync(build);

        await Expect(build.Section).ToContainTextAsync("mx ← D: Female");
    }

    [BrowserFact]
    public async Task An_opened_table_is_projected_with_the_other_sex_of_its_town()
    {
        var build = await ChooseFileOfTownsAsync();
        await OpenOneTownsFemalesAsync(build);
        var project = new View(Page, "project");

        await build.Button("Project this table").ClickAsync();
        await project.SubmitAsync();

        await Expect(project.Locator("dt")).ToHaveTextAsync(["Males", "Females", "Gap"]);
    }

    private static async Task OpenOneTownsFemalesAsync(View build)
    {
        await build.Locator("[type=search]").FillAsync("n299x females");
        await build.Locator(".listing tbody button").ClickAsync();
        await build.Locator(".panel h3").GetByText("Villa Ñ299x · Females").WaitForAsync();
    }

    /// <summary>Every town has Chile's rates, for both sexes.</summary>
    private static byte[] FileOfTowns()
    {
        var rows = ChileanRates.Split('\n', StringSplitOptions.RemoveEmptyEntries)[1..];
        var file = new StringBuilder("Town,Age,Male,Female\n");
        for (var town = 1; town <= TownCount; town++)
        {
            foreach (var row in rows)
                file.Append($"Villa Ñ{town}x,{row}\n");
        }
        return Encoding.UTF8.GetBytes(file.ToString());
    }

    private async Task<View> ChooseFileOfTownsAsync()
    {
        var build = await OpenViewAsync("build");
        var file = new FilePayload
        {
            Name = "towns.csv",
            MimeType = "text/csv",
            Buffer = FileOfTowns(),
        };
        await build.Locator("[name=file]").SetInputFilesAsync(file);
        return build;
    }

    private async Task SubmitFaultyCellAsync()
    {
        const string FemaleRateAtAge1 = "0.00781";

        var build = await OpenViewAsync("build");
        await build.PasteAsync(ChileanRates.Replace(FemaleRateAtAge1, Markup));
        await build.Button("Build the table").ClickAsync();
    }
}
