using System.IO.Compression;
using System.Xml.Linq;

namespace LifeTableApi.Tests;

/// <summary>What CSV and workbooks hold.</summary>
[Collection(nameof(SharedApi))]
public class SheetOutputTests(Api api)
{
    [Fact]
    public async Task In_CSV_text_that_starts_like_a_formula_gets_an_apostrophe()
    {
        var answer = await api.Client.Post("batch/from-counts?format=csv", AwkwardKey.Request());

        var firstRow = answer.Text.Split('\n')[1];
        Assert.StartsWith("\"'=HYPERLINK", firstRow);
    }

    [Fact]
    public async Task In_a_workbook_text_that_starts_like_a_formula_stays_text()
    {
        const string FormulaElement = "f";

        var answer = await api.Client.Post("batch/from-counts?format=xlsx", AwkwardKey.Request());

        var sheet = FirstSheet(answer.Bytes);
        Assert.Contains(AwkwardKey.Place, sheet.Value);
        Assert.DoesNotContain(sheet.Descendants(), element => element.Name.LocalName == FormulaElement);
    }

    [Fact]
    public async Task A_summary_has_a_header_and_one_row_for_each_table()
    {
        var rows = await SummaryWithABadMaleCell();

        Assert.Equal("sex,e0,warnings,error", rows[0]);
        Assert.Equal(3, rows.Length);
    }

    [Fact]
    public async Task A_summary_gives_the_chosen_figure_of_a_table_that_was_built()
    {
        var femaleE0 = await api.E0FromRates("female");

        var rows = await SummaryWithABadMaleCell();

        Assert.Equal($"female,{femaleE0},,", rows[2]);
    }

    [Fact]
    public async Task A_summary_gives_the_error_of_a_table_that_failed()
    {
        var rows = await SummaryWithABadMaleCell();

        Assert.StartsWith("male,,,\"bad-cell: B4", rows[1]);
    }

    private static XElement FirstSheet(byte[] workbook)
    {
        using var archive = new ZipArchive(new MemoryStream(workbook));
        using var sheet = archive.GetEntry("xl/worksheets/sheet1.xml")!.Open();
        return XElement.Load(sheet);
    }

    private async Task<string[]> SummaryWithABadMaleCell()
    {
        var file = Sample.Plain.Replace("\n5-9,", "\n5-9,x");
        var answer = await api.Client.Post("batch/from-rates?columns=e0", file, ("Accept", "text/csv"));
        return answer.Text.TrimEnd().Split('\n');
    }
}
