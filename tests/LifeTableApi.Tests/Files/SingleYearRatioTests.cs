namespace LifeTableApi.Tests;

/// <summary>One-year survival ratios, out and back in.</summary>
[Collection(nameof(SharedApi))]
public class SingleYearRatioTests(Api api)
{
    private const string FromFile = "batch/from-survival-ratios?sex=female";

    private static readonly string Model = $$"""
        {"sex": "female", "family": "west", "e0": 70, "age": [{{string.Join(',', Enumerable.Range(0, 101))}}]}
        """;

    [Fact]
    public async Task Sent_back_in_JSON_they_give_the_table_in_single_years()
    {
        var answer = await SendBack(await Ratios());

        Assert.Equal(70, answer.Json.E0(), 1e-6);
        Assert.Equal(101, answer.Json.Column("age").Length);
    }

    [Fact]
    public async Task An_option_for_five_year_ratios_is_refused()
    {
        var answer = await SendBack(await Ratios(), options: """, "l5": 95000""");

        Assert.Contains("l5", answer.Expect(400).Errors);
    }

    [Fact]
    public async Task A_ratio_above_one_is_refused_by_its_place()
    {
        var ratios = await Ratios();
        ratios["ratios"]![7] = 1.01;

        var answer = await SendBack(ratios);

        Assert.Contains("survivalRatios.ratios[7]", answer.Expect(400).Errors);
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public async Task A_sheet_of_them_reads_back(string format)
    {
        var sheet = await api.Client.Post($"life-tables/from-model?format={format}&columns=single-year-ratios", Model);

        var table = (await api.Client.Post(FromFile, sheet.Bytes)).Lines.Single();

        Assert.Equal("single-year", (string?)table["method"]!["name"]);
        Assert.Equal(70, table.E0(), 1e-6);
    }

    [Fact]
    public async Task A_sheet_of_an_abridged_table_says_why_it_has_none()
    {
        var path = "life-tables/from-rates?format=csv&columns=single-year-ratios";

        var sheet = await api.Client.Post(path, Examples.Request("from-rates"));

        Assert.Contains("not-single-years", sheet.Text);
    }

    [Fact]
    public async Task A_file_may_have_a_Pb_row_and_the_ratio_out_of_each_age()
    {
        var ratios = await Ratios();
        var file = $"age,Sx\nPb,{ratios["birth"]}\n{Rows(ratios, firstAge: 0)}99+,{ratios["open"]}\n";

        var answer = await api.Client.Post(FromFile, file);

        Assert.Equal(70, answer.Lines.Single().E0(), 1e-6);
    }

    [Fact]
    public async Task A_file_with_the_ratio_out_of_each_age_and_no_birth_ratio_is_refused()
    {
        var ratios = await Ratios();
        var file = $"age,Sx\n{Rows(ratios, firstAge: 0)}99,{ratios["open"]}\n100+,\n";

        var answer = await api.Client.Post(FromFile, file);

        Assert.Contains("birth ratio is missing", answer.Text);
    }

    [Fact]
    public async Task A_file_that_ends_on_a_closed_year_gets_an_open_ratio_and_a_warning()
    {
        var ratios = await Ratios();
        var file = $"age,Sx\n0,{ratios["birth"]}\n{Rows(ratios, firstAge: 1, count: 80)}";

        var table = (await api.Client.Post(FromFile, file)).Lines.Single();

        Assert.Equal(70, table.E0(), 0.15);
        Assert.Contains("last-group-opened", table.Warnings());
    }

    private static string Rows(JsonNode ratios, int firstAge, int count = int.MaxValue) =>
        string.Concat(ratios["ratios"]!.AsArray().Take(count).Select((ratio, i) => $"{firstAge + i},{ratio}\n"));

    private async Task<JsonNode> Ratios() =>
        (await api.Client.Post("life-tables/from-model", Model)).Expect(200).Json["singleYearRatios"]!;

    private Task<Answer> SendBack(JsonNode ratios, string options = "") =>
        api.Client.Post(
            "life-tables/from-survival-ratios",
            $$"""{"sex": "female", "survivalRatios": {{ratios}} {{options}} }"""
        );
}
