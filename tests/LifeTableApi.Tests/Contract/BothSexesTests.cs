namespace LifeTableApi.Tests;

/// <summary>The routes that take a male and a female table.</summary>
[Collection(nameof(SharedApi))]
public class BothSexesTests(Api api)
{
    private const string TwoTowns = """
        town,sex,age,mx
        Arica,female,0,0.02
        Arica,female,50,0.02
        Talca,male,0,0.03
        Talca,male,50,0.03
        Arica,male,0,0.04
        Arica,male,50,0.04
        """;

    [Fact]
    public async Task Combining_weights_each_sex_by_the_ratio_given()
    {
        var request = Examples.Request("close-by-sex").Without("closure").With("""{"sexRatioAtBirth": 1}""");

        var answer = await api.Client.Post("life-tables/combine", request);

        Assert.Equal((70 + 76) / 2.0, answer.Json.E0(), 1e-6);
    }

    [Fact]
    public async Task A_sex_ratio_for_a_hundred_girls_is_refused()
    {
        var request = Examples.Request("combine").With("""{"sexRatioAtBirth": 105}""");

        var answer = await api.Client.Post("life-tables/combine", request);

        Assert.Contains("sexRatioAtBirth", answer.Expect(400).Errors);
    }

    [Fact]
    public async Task Combining_can_close_the_tables_first()
    {
        var answer = await api.Client.Post("life-tables/combine", Examples.Request("close-by-sex"));

        Assert.Equal(120, answer.Json.Column("age")[^1]);
    }

    [Fact]
    public async Task Closed_together_the_sexes_share_a_slope()
    {
        var result = (await api.Client.Post("life-tables/close/by-sex", Examples.Request("close-by-sex"))).Json;

        Assert.Equal(Slope("male"), Slope("female"));

        double Slope(string sex) => (double)result[sex]!["method"]!["closure"]!["b"]!;
    }

    [Fact]
    public async Task A_crossover_in_the_ages_given_is_not_the_closures_to_warn_of()
    {
        var request = Examples.Request("close-by-sex").With("""{"male": {"family": "west", "e0": 80}}""");

        var answer = await api.Client.Post("life-tables/close/by-sex", request);

        Assert.Empty(answer.Json.Warnings());
    }

    [Fact]
    public async Task The_automatic_closure_leaves_no_warning_about_the_open_rate_that_it_replaced()
    {
        var table = """{"age": [50, 55, 60, 65], "mx": [0.004, 0.006, 0.009, 0.035]}""";
        var request = $$"""{"male": {{table}}, "female": {{table}}, "closure": {"law": "automatic"} }""";

        var answer = await api.Client.Post("life-tables/combine", request);

        Assert.DoesNotContain("open-group-biased", answer.Json.Warnings());
    }

    [Fact]
    public async Task The_sexes_of_a_file_are_paired_by_their_keys()
    {
        var paired = (await api.Client.Post("batch/combine", TwoTowns)).Lines[0];

        Assert.Equal("Arica", (string?)paired["key"]!["town"]);
        Assert.Equal("both", (string?)paired["sex"]);
    }

    [Fact]
    public async Task A_table_with_no_partner_fails_alone()
    {
        var lines = (await api.Client.Post("batch/combine", TwoTowns)).Lines;

        Assert.Equal(2, lines.Length);
        Assert.Contains("unpaired-table", lines[1].ToJsonString());
    }

    [Fact]
    public async Task A_fault_in_the_female_table_names_its_own_cell()
    {
        var answer = await api.Client.Post("batch/combine", TwoTowns.Replace("female,50,0.02", "female,50,-0.02"));

        Assert.Contains("D3", answer.Text);
    }
}
