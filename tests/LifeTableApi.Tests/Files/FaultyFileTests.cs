using static LifeTableApi.Tests.Sample;

namespace LifeTableApi.Tests;

/// <summary>Files with gaps, bad cells, or too little said about them.</summary>
[Collection(nameof(SharedApi))]
public class FaultyFileTests(Api api)
{
    private static readonly string CodedSexes =
        "sexo,edad,mx\n"
        + Rows(group => $"1,{group.Age},{group.Male}")
        + Rows(group => $"2,{group.Age},{group.Female}");

    /// <summary>A header for the plain file, and the option that it needs.</summary>
    public static TheoryData<string, string> AmbiguousHeaders =>
        new()
        {
            { "Age,mx,Other", "sex=male" },
            { "Age,Male rate,Male mx", "column.mx=B" },
            { "Probability of dying\nAge,Male,Female", "column.mx=B" },
        };

    [Fact]
    public async Task Missing_oldest_ages_close_the_table_earlier()
    {
        var men = (await TablesWithGaps())[0];

        Assert.Equal(80, men.Column("age")[^1]);
        Assert.Equal(await api.E0FromRates("male"), men.E0(), 0.25);
        Assert.Contains("closed-early", men.Warnings());
    }

    [Fact]
    public async Task A_gap_at_a_young_age_names_its_cell()
    {
        var women = (await TablesWithGaps())[1];

        Assert.Equal("C5", FirstCellAtFault(women));
    }

    [Theory]
    [InlineData("\n20-24,", "\n20-24,-", "B7")]
    [InlineData("\n20-24,", "\n20-24,about ", "B7")]
    [InlineData("\n20-24,", "\ntwenty,", "A6")]
    [InlineData("\n20-24,", "\n15-19,", "A6")]
    [InlineData("\n0,", "\nBabies,", "A2")]
    [InlineData("\n85+,", "\n85 ja yli,", "A20")]
    public async Task A_fault_in_one_table_points_at_its_cell(string from, string to, string cell)
    {
        var answer = await api.Client.Post("batch/from-rates", Plain.Replace(from, to));

        Assert.Equal(cell, FirstCellAtFault(answer.Lines[0]));
    }

    [Theory]
    [MemberData(nameof(AmbiguousHeaders))]
    public async Task An_ambiguous_file_is_refused_with_an_option_to_try(string header, string option)
    {
        var answer = await api.Client.Post("batch/from-rates", PlainUnder(header));

        Assert.Contains(option, answer.Expect(400, "ambiguous-file").Text);
    }

    [Theory]
    [MemberData(nameof(AmbiguousHeaders))]
    public async Task The_suggested_option_settles_an_ambiguous_file(string header, string option)
    {
        var table = await api.OnlyTable("from-rates?" + option, PlainUnder(header));

        Assert.Equal(await api.E0FromRates("male"), table.E0());
    }

    [Fact]
    public async Task Sex_codes_are_never_guessed()
    {
        var answer = await api.Client.Post("batch/from-rates?sex=male", CodedSexes);

        Assert.Contains("sexCodes", answer.Expect(400).Text);
    }

    [Fact]
    public async Task Sex_codes_are_read_as_the_user_says()
    {
        var table = await api.OnlyTable("from-rates?sexCodes=1:male,2:female&sex=female", CodedSexes);

        Assert.Equal(await api.E0FromRates("female"), table.E0());
    }

    private static string PlainUnder(string header) => Plain.Replace("Age,Male,Female", header);

    private static string? FirstCellAtFault(JsonNode table) => (string?)table["error"]!["cells"]![0];

    /// <summary>The men lack their open group, and the women the ages 10-14.</summary>
    private async Task<JsonNode[]> TablesWithGaps()
    {
        var rows = Rows(group =>
        {
            var male = group.Age == OpenAge ? "." : group.Male;
            var female = group.Age == 10 ? "" : group.Female;
            return $"{group.Label},{male},{female}";
        });

        var answer = await api.Client.Post("batch/from-rates", "Age,Male,Female\n" + rows);
        return answer.Lines;
    }
}
