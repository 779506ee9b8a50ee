namespace LifeTableApi.Tests;

[Collection(nameof(SharedApi))]
public class IndirectEstimateTests(Api api)
{
    private const string Children = "child-mortality";
    private const string Orphans = "orphanhood";

    [Fact]
    public async Task The_recommended_q5_and_45q15_make_a_model_table()
    {
        var q5 = (double)(await Estimate(Children))["q5"]!;
        var adultQ = (double)(await Estimate(Orphans))["adultQ"]!;
        var request = new JsonObject
        {
            ["sex"] = "female",
            ["family"] = "west",
            ["q5"] = q5,
            ["adultQ"] = adultQ,
        };

        var summary = (await api.Client.Post("life-tables/from-model?columns=summary", request)).Expect(200).Json;

        Assert.Equal(q5, (double)summary["q5"]!, 1e-9);
        Assert.Equal(adultQ, (double)summary["adultQ"]!, 1e-9);
    }

    [Fact]
    public async Task The_recommended_45q15_alone_makes_a_model_table()
    {
        var result = await Estimate(Orphans);
        var adultQ = (double)result["adultQ"]!;
        var request = new JsonObject
        {
            ["sex"] = (string?)result["sex"],
            ["family"] = "west",
            ["adultQ"] = adultQ,
        };

        var summary = (await api.Client.Post("life-tables/from-model?columns=summary", request)).Expect(200).Json;

        Assert.Equal(adultQ, (double)summary["adultQ"]!, 1e-9);
    }

    [Theory]
    [InlineData("life-tables/from-censuses")]
    [InlineData("completeness")]
    public async Task The_recommended_q5_is_kept_by_a_table_from_censuses(string route)
    {
        var q5 = (double)(await Estimate(Children))["q5"]!;
        var request = JsonRequests.ExampleFor(route);
        request["q5"] = q5;

        var result = (await api.Client.Post(route, request)).Expect(200).Json;

        var table = result["adjusted"] ?? result;
        var survivors = table.Column("age").Zip(table.Column("lx")).ToDictionary();
        Assert.Equal(q5, 1 - survivors[5] / survivors[0], 1e-9);
    }

    [Fact]
    public async Task All_nine_families_are_given_with_the_chosen_one_first()
    {
        var families = (await Estimate(Children, """{"family": "south"}"""))["families"]!.AsArray();

        Assert.Equal(9, families.Select(family => (string?)family!["family"]).Distinct().Count());
        Assert.Equal("south", (string?)families[0]!["family"]);
    }

    [Fact]
    public async Task Children_surviving_give_what_children_dead_do()
    {
        var ofDead = await Estimate(Children);

        var ofSurviving = await Estimate(
            Children,
            """{"dead": null, "surviving": [517, 2503, 4445, 5650, 6086, 5681, 4587]}"""
        );

        Assert.Equal((double)ofDead["q5"]!, (double)ofSurviving["q5"]!);
    }

    [Theory]
    [InlineData("""{"age": [15, 20], "alive": [960, 450], "dead": [40, 50]}""")]
    [InlineData("""{"age": [15, 20], "alive": [960, 450], "respondents": [1000, 500]}""")]
    public async Task Counts_of_living_mothers_become_shares(string counts)
    {
        var shares = (await Estimate(Orphans, counts))["estimates"]!["alive"]!;

        Assert.Equal("[0.96,0.9]", shares.ToJsonString());
    }

    [Theory]
    [InlineData(Children, """{"dead": [40, 130, 5000, 435, 636, 686, 689]}""", "dead[2]", "(age 25) is 5000")]
    [InlineData(Children, """{"women": [2695, 0, 1828, 1605, 1362, 1128, 930]}""", "women[1]", "(age 20) is 0")]
    [InlineData(Children, """{"age": [15, 20, 25]}""", "age", "15, 20, 25 and 30")]
    [InlineData(Children, """{"age": [15, 20, 25, 30, 35, 40, 50]}""", "age[6]", "is 50")]
    [InlineData(Children, """{"family": "log-quadratic"}""", "family", "un-general")]
    [InlineData(Children, """{"births": [0, 0, 0, 0, 0, 0, 0]}""", "births", "add up to 0")]
    [InlineData(Orphans, """{"age": [15, 20], "alive": [96.6, 0.9]}""", "alive[0]", "(age 15) is 96.6")]
    [InlineData(Orphans, """{"age": [15], "alive": [0], "dead": [0]}""", "alive[0]", "(age 15) is 0")]
    [InlineData(Orphans, """{"age": [15], "alive": [9], "respondents": [8]}""", "alive[0]", "the 8 respondents")]
    [InlineData(Orphans, """{"parent": "father", "age": [15], "alive": [0.9]}""", "age", "two consecutive groups")]
    public async Task Input_that_a_method_cannot_use_is_named(string route, string changes, string field, string words)
    {
        var answer = await api.Client.Post(route, Examples.Request(route).With(changes));

        Assert.Contains(words, (string?)answer.Expect(400, "invalid-request").Errors[field]![0]);
    }

    [Fact]
    public async Task No_dead_child_among_the_mothers_that_matter_has_no_answer()
    {
        var request = Examples.Request(Children).With("""{"dead": [40, 130, 312, 0, 636, 686, 689]}""");

        var answer = await api.Client.Post(Children, request);

        Assert.Contains("age 30", answer.Expect(422, "no-estimate").Detail);
    }

    [Fact]
    public async Task The_chart_of_children_has_a_line_for_each_family()
    {
        string[] families = ["West", "North", "East", "South", "UN Chilean", "UN General", "UN Far Eastern"];

        var chart = await api.Client.Post(Children + "?format=svg", Examples.Request(Children));

        Assert.All(families, family => Assert.Contains($">{family}<", chart.Expect(200).Text));
    }

    [Fact]
    public async Task A_batch_of_requests_has_a_summary_row_for_each()
    {
        var lines = string.Join('\n', Enumerable.Repeat(Examples.Request(Orphans).ToJsonString(), 3));

        var answer = await api.Client.Post("batch/orphanhood?columns=summary&format=csv", lines);

        var rows = answer.Expect(200).Text.TrimEnd().Split('\n');
        Assert.Equal("sex,adultQ,referenceDate,warnings,error", rows[0]);
        Assert.Equal(1 + 3, rows.Length);
    }

    private async Task<JsonNode> Estimate(string route, string changes = "{}") =>
        (await api.Client.Post(route, Examples.Request(route).With(changes))).Expect(200).Json;
}
