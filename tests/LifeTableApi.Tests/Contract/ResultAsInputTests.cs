namespace LifeTableApi.Tests;

/// <summary>The parts of a result can be sent back as they came.</summary>
[Collection(nameof(SharedApi))]
public class ResultAsInputTests(Api api)
{
    [Fact]
    public async Task A_table_sent_back_has_the_same_e0()
    {
        var result = await FemaleResult();

        var again = await Regroup(result["table"]!, ages: result["table"]!["age"]!);

        Assert.Equal(result.E0(), again.E0(), 1e-10);
    }

    [Fact]
    public async Task A_table_sent_back_raises_no_warning()
    {
        var table = (await FemaleResult())["table"]!;

        var again = await Regroup(table, ages: table["age"]!);

        Assert.Empty(again.Warnings());
    }

    [Fact]
    public async Task A_table_sent_back_with_one_column_edited_is_warned_of()
    {
        var table = (await FemaleResult())["table"]!;
        table["qx"]![3] = 0.5;

        var again = await Regroup(table, ages: new JsonArray(0, 5));

        Assert.Contains("columns-disagree", again.Warnings());
    }

    [Fact]
    public async Task Survival_ratios_sent_back_give_the_same_e0()
    {
        var result = await FemaleResult();
        var request = $$"""{"sex": "female", "survivalRatios": {{result["survivalRatios"]}}}""";

        var again = await api.Client.Post("life-tables/from-survival-ratios", request);

        Assert.Equal(result.E0(), again.Json.E0(), 1e-6);
    }

    private async Task<JsonNode> FemaleResult()
    {
        var answer = await api.Client.Post("life-tables/from-counts", Examples.Request("from-counts"));
        return answer.Expect(200).Json;
    }

    private async Task<JsonNode> Regroup(JsonNode table, JsonNode ages)
    {
        var request = $$"""{"sex": "female", "table": {{table}}, "age": {{ages}}}""";
        var answer = await api.Client.Post("life-tables/regroup", request);
        return answer.Expect(200).Json;
    }
}
