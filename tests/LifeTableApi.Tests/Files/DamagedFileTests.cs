using System.Text;
using CsCheck;

namespace LifeTableApi.Tests;

/// <summary>Seeded damage to files of every layout and format: no 500 and no hang.</summary>
public class DamagedFileTests(Api api) : IClassFixture<Api>
{
    /// <summary>The service's own CSV has the columns that most routes need, so it is picked more often.</summary>
    private const int WeightOfOwnCsv = 10;

    private static readonly string[] Paths =
    [
        "batch/from-rates?sex=male",
        "batch/from-rates?format=xlsx&sex=male",
        "batch/from-counts?sex=male",
        "batch/from-probabilities?sex=male",
        "batch/from-survivors?format=csv&sex=male",
        "batch/from-person-years?sex=male",
        "batch/from-survival-ratios?sex=male",
        "batch/regroup?age=0,1,50&sex=male",
    ];

    [Fact]
    public async Task A_damaged_file_gets_tables_or_a_clear_error()
    {
        var files = Seeded.Pick(await IntactFiles());

        foreach (var (file, path, edits) in Gen.Select(files, Seeded.Pick(Paths), Damage.Edits).Cases(700))
        {
            var damaged = Damage.Apply(file, edits);

            var answer = await api.Client.Post(path, damaged).WaitAsync(Calls.HangLimit);

            var handled = answer.Status is 200 or 400 or 413 && !answer.Text.Contains("internal-error");
            Assert.True(handled, $"{path}: {answer.Status} on {Convert.ToBase64String(damaged)}");
            Assert.NotEmpty(answer.Status == 200 ? answer.Text : answer.Detail!);
        }
    }

    private async Task<byte[][]> IntactFiles()
    {
        IEnumerable<string> countLayouts = MeasureTests.CountLayouts;
        string[] texts = [.. LayoutTests.All, .. countLayouts, Examples.Text("moya-ratios.tsv")];
        var ownCsv = await api.Client.Post("batch/from-rates?format=csv", Sample.Plain);
        var workbook = await Sample.Workbook(("Rates", Sample.Plain));
        var oldWorkbook = await File.ReadAllBytesAsync(FixtureFiles.PathOf("rates.xls"));

        return
        [
            .. texts.Select(Encoding.UTF8.GetBytes),
            .. Enumerable.Repeat(ownCsv.Bytes, WeightOfOwnCsv),
            workbook,
            oldWorkbook,
        ];
    }
}
