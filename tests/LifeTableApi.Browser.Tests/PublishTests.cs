using System.Diagnostics;
using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace LifeTableApi.Browser.Tests;

public sealed class PublishTests(Workbench workbench) : PageTest(workbench)
{
    [BrowserTheory]
    [InlineData(English, "Males", "Females")]
    [InlineData(Spanish, "Hombres", "Mujeres")]
    [InlineData(Portuguese, "Homens", "Mulheres")]
    public async Task Two_files_become_one_workbook_with_a_forecast_in_four_clicks(
        string locale,
        string males,
        string females
    )
    {
        var user = await StartAsync(locale);
        await user.DropAsync(DataFile.Deaths, DataFile.Population);

        foreach (var way in new[] { ".primary", "[href='#forecast']", ".primary" })
        {
            await Page.Locator($".ways {way}").ClickAsync();
            await user.WaitAsync();
        }
        await user.SetAsync("title", "Atlantis");
        var workbook = TextOf(await user.DownloadAsync(user.Output.Locator(".primary")));

        Assert.DoesNotContain("⟦", workbook);
        Assert.All(["Atlantis", males, females, "2021", "2022", "2050"], word => Assert.Contains(word, workbook));
    }

    [BrowserFact]
    public async Task A_language_with_a_decimal_comma_gets_CSV_with_semicolons()
    {
        var user = await OpenPublishAsync(Spanish);

        Assert.Contains("sex;age;", await user.DownloadTextAsync("CSV"));
    }

    [BrowserFact]
    public async Task The_script_for_programmers_gives_the_table_with_its_own_values()
    {
        const int Births = 80_000;
        var user = await OpenPublishAsync(English);
        await user.GoToAsync("build");
        await user.SetAsync("births", "80,000");
        await user.GoToAsync("publish");

        var answer = await RunInShellAsync(await user.DownloadTextAsync("Script for programmers"));

        var q0 = (double)JsonNode.Parse(answer)!["table"]!["qx"]![0]!;
        Assert.Equal((double)DataFile.InfantDeaths / Births, q0, precision: 12);
    }

    /// <summary>The words of all its sheets, without their markup.</summary>
    private static string TextOf(byte[] workbook)
    {
        using var archive = new ZipArchive(new MemoryStream(workbook));
        var parts = archive.Entries.Select(entry =>
        {
            using var reader = new StreamReader(entry.Open());
            return Regex.Replace(reader.ReadToEnd(), @"<v>[\d.E-]{5,}</v>|<[^>]*>", " ");
        });
        return string.Concat(parts);
    }

    private static async Task<string> RunInShellAsync(string command)
    {
        var start = new ProcessStartInfo("sh", ["-c", command])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var shell = Process.Start(start)!;
        return await shell.StandardOutput.ReadToEndAsync();
    }

    private async Task<User> OpenPublishAsync(string locale)
    {
        var user = await StartAsync(locale);
        await user.PasteAsync(DataFile.CountsWith(DataFile.PeopleInGroup));
        await user.GoToAsync("publish");
        return user;
    }
}
