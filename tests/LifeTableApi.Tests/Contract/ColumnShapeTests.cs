namespace LifeTableApi.Tests;

/// <summary>Columns are read by a loop of our own, which must leave every fault to be named.</summary>
[Collection(nameof(SharedApi))]
public sealed class ColumnShapeTests(Api api)
{
    [Theory]
    [InlineData("mx", "\"0.1, 0.2\"", "mx")]
    [InlineData("mx", "0.1", "mx")]
    [InlineData("mx", "[0.1, \"x\"]", "mx[1]")]
    [InlineData("mx", "[0.1, [0.2]]", "mx[1]")]
    [InlineData("mx", "[0.1, 1e999]", "mx[1]")]
    [InlineData("age", "[0, 1.5]", "age[1]")]
    [InlineData("age", "[0, true]", "age[1]")]
    [InlineData("age", "{}", "age")]
    public async Task A_column_of_the_wrong_shape_is_named(string field, string json, string path)
    {
        var other = field == "mx" ? "\"age\": [0, 1]" : "\"mx\": [0.1, 0.2]";
        var request = JsonNode.Parse($$"""{"sex": "male", {{other}}, "{{field}}": {{json}}}""")!;

        var answer = await api.Client.Post("life-tables/from-rates", request);

        Assert.Contains(path, answer.Expect(400, "invalid-request").Errors);
    }
}
