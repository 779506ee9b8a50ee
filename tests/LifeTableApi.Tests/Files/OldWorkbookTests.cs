namespace LifeTableApi.Tests;

/// <summary>
/// Fixtures/rates.xls holds the closed rates of <see cref="Sample"/>, with the ages 1-4 and 5-9 as dates.
/// </summary>
[Collection(nameof(SharedApi))]
public class OldWorkbookTests(Api api)
{
    private readonly byte[] workbook = File.ReadAllBytes(FixtureFiles.PathOf("rates.xls"));

    [Fact]
    public async Task An_old_Excel_workbook_is_read_with_its_dates_turned_back_into_ages()
    {
        var answer = await api.Client.Post("batch/from-rates", workbook);

        var male = answer.Lines[0];
        Assert.Equal(Sample.Groups.Select(group => (double)group.Age), male.Column("age"));
        Assert.Equal(Sample.Groups[..^1].Select(group => group.MaleRate), male.Column("mx")[..^1]);
    }

    [Fact]
    public async Task An_age_taken_from_a_date_is_warned_of()
    {
        var answer = await api.Client.Post("batch/from-rates", workbook);

        Assert.Contains("age-from-date", answer.Lines[0].Warnings());
    }
}
