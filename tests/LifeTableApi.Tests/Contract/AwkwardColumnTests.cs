namespace LifeTableApi.Tests;

/// <summary>Columns that look impossible, but that small populations have.</summary>
[Collection(nameof(SharedApi))]
public class AwkwardColumnTests(Api api)
{
    private const string Ages = """ "sex": "male", "age": [60, 65, 70, 75, 80] """;

    [Theory]
    [InlineData("from-rates", """ "mx": [0.02, 0.03, 0.05, 1.05, 0.2] """, "rate-above-one")]
    [InlineData("from-counts", """ "deaths": [2, 3, 2, 3, 19], "population": [90, 80, 40, 2, 95] """, "rate-above-one")]
    [InlineData("from-survivors", """ "lx": [50, 30, 10, 0, 0] """, "closed-early")]
    [InlineData("from-probabilities", """ "qx": [0.2, 0.5, 1, 1, 1] """, "closed-early")]
    [InlineData("from-probabilities", """ "qx": [200, 500, 1000, 0, 0], "per": 1000 """, "closed-early")]
    public async Task They_give_a_table_with_a_warning(string route, string columns, string warning)
    {
        var answer = await api.Client.Post($"life-tables/{route}", $"{{{Ages}, {columns}}}");

        Assert.Contains(warning, answer.Expect(200).Json.Warnings());
    }

    [Theory]
    [InlineData("from-rates", """ "mx": [0.3, 0.5, 0.9, 1.6, 8] """, "mx[3]")]
    [InlineData("from-rates", """ "mx": [0.02, 0.03, 1.5, 1.05, 0.2] """, "mx[2]")]
    [InlineData("from-counts", """ "deaths": [90, 80, 40, 20, 50], "population": [2, 3, 2, 3, 9] """, "deaths[0]")]
    [InlineData("from-survivors", """ "lx": [50, 30, 0, 10, 0] """, "lx[3]")]
    [InlineData("from-survivors", """ "lx": [50, 0, 0, 0, 0] """, "lx[1]")]
    [InlineData("from-probabilities", """ "qx": [0.2, 1, 0.4, 0.5, 1] """, "qx[1]")]
    public async Task A_wrong_unit_or_a_contradiction_is_refused(string route, string columns, string field)
    {
        var answer = await api.Client.Post($"life-tables/{route}", $"{{{Ages}, {columns}}}");

        Assert.True(answer.Expect(400).Errors.ContainsKey(field));
    }

    [Theory]
    [InlineData("{}")]
    [InlineData("""{"closure": {"law": "automatic"}}""")]
    public async Task Survivors_that_end_in_zero_live_no_longer_than_their_last_group(string closure)
    {
        var request = JsonNode.Parse($$"""{{{Ages}}, "lx": [500, 450, 390, 320, 0]}""")!.AsObject().With(closure);

        var result = (await api.Client.Post("life-tables/from-survivors", request.ToJsonString())).Expect(200).Json;

        Assert.InRange(result.Column("ex")[3], 0, 5);
    }

    [Fact]
    public async Task A_table_reference_may_end_in_zero_survivors()
    {
        const string Request = """
            {
              "sex": "male",
              "age": [60, 70],
              "table": {"age": [60, 65, 70, 75], "lx": [50, 30, 10, 0], "qx": [0.4, 0.6667, 1, 1], "ax": [2, 2, 2, null]}
            }
            """;

        var answer = await api.Client.Post("life-tables/regroup", Request);

        Assert.Equal((20 * 2 + 20 * 7 + 10 * 12) / 50.0, answer.Expect(200).Json.Column("ex")[0], 1e-10);
    }
}
