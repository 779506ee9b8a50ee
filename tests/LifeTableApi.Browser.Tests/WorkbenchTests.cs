using System.Diagnostics;
using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using static Microsoft.Playwright.Assertions;

namespace LifeTableApi.Browser.Tests;

public sealed class WorkbenchTests(Workbench workbench) : IClassFixture<Workbench>, IDisposable
{
    private readonly List<string> faults = [];

    public void Dispose() => Assert.Empty(faults);

    [BrowserFact]
    public Task Moyas_ratios_become_a_projected_workbook_in_English() =>
        PasteSettleProjectDownload("en-GB", "Raise l5", "68.56", "Project this table", "Survivors");

    [BrowserFact]
    public Task Moyas_ratios_become_a_projected_workbook_in_Spanish() =>
        PasteSettleProjectDownload("es-CL", "Aumente l5", "68,56", "Proyectar esta tabla", "Sobrevivientes");

    [BrowserFact]
    public async Task Every_view_has_an_example_whose_charts_and_downloads_work_on_a_narrow_screen()
    {
        var page = await workbench.OpenAsync("", faults, width: 360);
        foreach (
            var (name, figure) in new[]
            {
                ("build", "58.49"),
                ("ratios", "68.56"),
                ("project", "66.55"),
                ("models", "70.00"),
                ("compare", "6.19"),
            }
        )
        {
            await page.ClickAsync($"nav a[href='#{name}']");
            var view = View(page, name);
            await view.Locator("[data-example]").ClickAsync();
            await Expect(view.Locator("dd").First).ToHaveTextAsync(figure);
            foreach (var tab in await view.Locator(".tabs button").AllAsync())
            {
                await tab.ClickAsync();
                await Expect(view.Locator("img.chart")).ToHaveAttributeAsync("alt", await tab.InnerTextAsync());
            }
            Assert.StartsWith("<svg", Encoding.UTF8.GetString(await Download(page, Button(view, "Chart"))));
            Assert.Contains("sex,age,", Encoding.UTF8.GetString(await Download(page, Button(view, "CSV"))));
            Assert.Equal(360, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        }
    }

    [BrowserFact]
    public async Task An_error_points_at_its_cell_and_follows_the_language_switch()
    {
        var page = await workbench.OpenAsync("", faults);
        await View(page, "build")
            .Locator("textarea")
            .FillAsync(Examples.Text("chile-1970-rates.csv").Replace("0.00781", "<i>oops</i>"));
        await Button(View(page, "build"), "Build the table").ClickAsync();
        await Expect(page.Locator(".faulty")).ToHaveTextAsync("<i>oops</i>");
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("C3, at age '1'");
        await page.ClickAsync("#language");
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("no es un número");
    }

    [BrowserFact]
    public async Task A_file_of_many_tables_is_listed_searched_and_opened()
    {
        var rows = Examples.Text("chile-1970-rates.csv").Split('\n', StringSplitOptions.RemoveEmptyEntries)[1..];
        var file =
            "Town,Age,Male,Female\n"
            + string.Concat(Enumerable.Range(1, 300).SelectMany(town => rows.Select(row => $"Villa Ñ{town}x,{row}\n")));
        var page = await workbench.OpenAsync("", faults);
        await page.SetInputFilesAsync(
            "[name=file]",
            new FilePayload
            {
                Name = "towns.csv",
                MimeType = "text/csv",
                Buffer = Encoding.UTF8.GetBytes(file),
            }
        );
        await Expect(page.Locator(".listing h3")).ToHaveTextAsync("600 tables");
        await page.FillAsync("[type=search]", "n299x females");
        await page.Locator(".listing tbody button").ClickAsync();
        await Expect(page.Locator(".panel dd").First).ToHaveTextAsync("64.69");
        await Expect(View(page, "build")).ToContainTextAsync("mx ← D: Female");

        await Button(View(page, "build"), "Project this table").ClickAsync();
        await View(page, "project").Locator("form .primary").ClickAsync();
        await Expect(View(page, "project").Locator("dt")).ToHaveTextAsync(["Males", "Females", "Gap"]);
    }

    [BrowserFact]
    public async Task The_keyboard_is_enough_and_the_curl_command_gives_the_same_table()
    {
        var page = await workbench.OpenAsync("#ratios", faults);
        await TabTo(page, "[data-example]");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator("#l5-number")).ToHaveValueAsync("96337.9");
        await TabTo(page, "#l5-slider");
        await page.Keyboard.PressAsync("ArrowRight");
        var command = View(page, "ratios").Locator("pre").Last;
        await Expect(command).ToContainTextAsync("l5=96339");

        using var shell = Process.Start(
            new ProcessStartInfo("sh", ["-c", (await command.TextContentAsync())!])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        Assert.Equal(96_339, (double)JsonNode.Parse(await shell.StandardOutput.ReadToEndAsync())!["table"]!["lx"]![2]!);
    }

    [BrowserFact]
    public async Task A_guarded_service_asks_for_its_key()
    {
        using var scratch = new Scratch();
        await using var guarded = await ServiceProcess.StartAsync(
            scratch.ConnectionString,
            ("Auth__RequireForAll", "true")
        );
        var page = await workbench.OpenAsync("#models", faults, on: guarded);
        await View(page, "models").Locator("[data-example]").ClickAsync();
        await page.FillAsync("[name=key]", ServiceProcess.Key);
        await page.Keyboard.PressAsync("Enter");
        await Expect(View(page, "models").Locator("dd").First).ToHaveTextAsync("70.00");
        Assert.DoesNotContain(ServiceProcess.Key, await page.Locator("main").TextContentAsync());
    }

    [BrowserFact]
    public async Task Swagger_UI_runs_an_example_on_Execute()
    {
        var page = await workbench.OpenAsync("swagger", faults);
        await Expect(page.Locator("button.authorize")).ToBeVisibleAsync();
        await page.Locator(".opblock-summary-control").First.ClickAsync();
        await page.Locator("button.execute").ClickAsync();
        await Expect(page.Locator(".live-responses-table")).ToContainTextAsync("58.48");
    }

    private static ILocator View(IPage page, string name) => page.Locator($"[data-view={name}]");

    private static ILocator Button(ILocator view, string name) =>
        view.GetByRole(AriaRole.Button, new() { NameRegex = new("^" + name) });

    private static async Task<byte[]> Download(IPage page, ILocator button) =>
        await File.ReadAllBytesAsync(
            await (await page.RunAndWaitForDownloadAsync(() => button.ClickAsync())).PathAsync()
        );

    private static async Task TabTo(IPage page, string selector)
    {
        for (
            var presses = 0;
            !await page.EvaluateAsync<bool>("selector => document.activeElement.matches(selector)", selector);
            presses++
        )
        {
            Assert.True(presses < 30, $"Tab never reaches {selector}.");
            await page.Keyboard.PressAsync("Tab");
        }
    }

    private async Task PasteSettleProjectDownload(
        string locale,
        string advice,
        string e0,
        string projectThis,
        string heading
    )
    {
        var page = await workbench.OpenAsync("#ratios", faults, locale);
        var (ratios, project) = (View(page, "ratios"), View(page, "project"));
        var column = Examples
            .Text("moya-ratios.tsv")
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)[1..]
            .Select(line => line.Split('\t')[1]);
        await ratios.Locator("textarea").FillAsync(string.Join('\n', column).Replace(".", e0[2..3]));
        await ratios.Locator("form .primary").ClickAsync();

        await page.FillAsync("#l5-slider", "96320");
        await Expect(ratios.Locator(".warnings")).ToContainTextAsync(advice);
        await page.FillAsync("#l5-slider", "96334");
        await Expect(ratios.Locator(".warnings")).ToHaveCountAsync(0);
        await Expect(ratios.Locator("dd").First).ToHaveTextAsync(e0);

        await Button(ratios, projectThis).ClickAsync();
        await project.Locator("form .primary").ClickAsync();
        await Expect(project.Locator("pre").Last).ToContainTextAsync("96334");
        using var book = new ZipArchive(new MemoryStream(await Download(page, Button(project, "Excel"))));
        Assert.Contains(
            heading,
            await new StreamReader(book.GetEntry("xl/worksheets/sheet1.xml")!.Open()).ReadToEndAsync()
        );
    }
}
