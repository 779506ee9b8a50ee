namespace LifeTableApi.Tests;

[Collection(nameof(SharedApi))]
public class AgeReportingTests(Api api)
{
    private const string Route = "age-reporting";

    private static JsonObject BySex => Examples.Request(Route);

    private static JsonObject FiveYearGroups =>
        JsonNode
            .Parse(
                """
                {
                  "age": [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75],
                  "population": [160, 150, 140, 130, 120, 110, 100, 90, 80, 70, 60, 50, 40, 30, 20, 25]
                }
                """
            )!
            .AsObject();

    [Fact]
    public async Task Each_sex_is_assessed_after_their_sum()
    {
        var populations = (await api.Client.Post(Route, BySex)).Expect(200).Json["populations"]!.AsArray();

        Assert.Equal(["both", "male", "female"], populations.Select(one => (string?)one!["sex"]));
        Assert.Equal((double)populations[0]!["total"]!, populations.Skip(1).Sum(one => (double)one!["total"]!));
    }

    [Fact]
    public async Task One_column_of_five_year_groups_gives_age_ratios_and_names_what_it_cannot()
    {
        var answer = (await api.Client.Post(Route, FiveYearGroups)).Expect(200);

        Assert.Equal(0, (double)answer.Json["populations"]![0]!["ageRatios"]!["score"]!, 1e-9);
        Assert.All(["Whipple's", "Myers's", "Bachi's", "age-sex"], index => Assert.Contains(index, answer.Text));
    }

    [Theory]
    [InlineData("""{"myersAges": [10, 84]}""", "myersAges", "whole decades")]
    [InlineData("""{"myersAges": [10, 69]}""", "myersAges", "single age")]
    [InlineData("""{"age": [0, 5, 10], "population": [4, 0, 2]}""", "population[1]", "(age 5)")]
    [InlineData("""{"population": null, "male": [1]}""", "female", "required")]
    public async Task Input_that_the_indices_cannot_use_is_named(string changes, string field, string words)
    {
        var answer = await api.Client.Post(Route, FiveYearGroups.With(changes));

        Assert.Contains(words, (string?)answer.Expect(400, "invalid-request").Errors[field]![0]);
    }

    [Fact]
    public async Task Ages_that_give_no_index_have_no_answer()
    {
        var answer = await api.Client.Post(Route, """{"age": [0, 15, 65], "population": [30, 60, 10]}""");

        Assert.Contains("3 groups, from 0 to 65", answer.Expect(422, "ages-not-covered").Detail);
    }

    [Theory]
    [InlineData("whipple", "Ages that end in 0 or 5")]
    [InlineData("myers", "Myers")]
    [InlineData("bachi", "Bachi")]
    [InlineData("age-ratios", "Females, score")]
    [InlineData("sex-ratios", "UN age-sex index")]
    [InlineData("smoothed", "Karup-King-Newton")]
    public async Task Each_index_has_its_chart(string chart, string words)
    {
        var answer = await api.Client.Post($"{Route}?format=svg&chart={chart}", BySex);

        Assert.Contains(words, answer.Expect(200).Text);
    }

    [Fact]
    public async Task A_chart_that_the_ages_cannot_give_is_refused_with_those_that_they_can()
    {
        var answer = await api.Client.Post($"{Route}?format=svg&chart=whipple", FiveYearGroups);

        Assert.EndsWith("Use one of: age-ratios.", answer.Expect(400).Detail);
    }

    [Fact]
    public async Task The_summary_sheet_has_each_verdict_in_words()
    {
        var verdict = (string?)(await api.Client.Post(Route, BySex)).Json["ageSex"]!["verdict"];

        var sheet = await api.Client.Post(Route + "?columns=summary&format=csv", BySex);

        var rows = sheet.Expect(200).Text.Split('\n');
        var firstRow = rows[0].Split(',').Zip(rows[1].Split(',')).ToDictionary();
        Assert.Equal(verdict, firstRow["ageSexIndexVerdict"]);
    }

    [Fact]
    public async Task From_counts_warns_of_a_heaped_population()
    {
        var people = BySex["female"]!.AsArray();
        var request = new JsonObject
        {
            ["sex"] = "female",
            ["age"] = BySex["age"]!.DeepClone(),
            ["population"] = people.DeepClone(),
            ["deaths"] = new JsonArray([.. people.Select(_ => (JsonNode)300)]),
        };

        var answer = await api.Client.Post("life-tables/from-counts", request);

        Assert.Single(answer.Expect(200).Json["warnings"]!.AsArray(), one => (string?)one!["code"] == "ages-heaped");
    }
}
