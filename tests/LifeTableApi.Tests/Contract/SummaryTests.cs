namespace LifeTableApi.Tests;

/// <summary>?columns=summary, in each format and for each kind of result.</summary>
[Collection(nameof(SharedApi))]
public class SummaryTests(Api api)
{
    private const string Figures = "e0,e60,e65,q0,q5,adultQ,medianAgeAtDeath,modalAgeAtDeath,lifespanDisparity";

    [Fact]
    public async Task A_summary_has_the_figures_of_its_table()
    {
        var request = Examples.Request("from-rates");
        var whole = (await api.Client.Post("life-tables/from-rates", request)).Json;

        var summary = (await api.Client.Post("life-tables/from-rates?columns=summary", request)).Json;

        var age65 = Array.IndexOf(whole.Column("age"), 65);
        Assert.Equal(whole.Column("ex")[age65], (double)summary["e65"]!);
        Assert.Equal(whole.Column("qx")[0], (double)summary["q0"]!);
    }

    [Fact]
    public async Task A_figure_that_the_table_cannot_give_is_null()
    {
        var request = """{"sex": "male", "age": [60, 70, 80], "mx": [0.02, 0.05, 0.15]}""";

        var answer = await api.Client.Post("life-tables/from-rates?columns=summary", request);

        Assert.Contains("\"medianAgeAtDeath\":null", answer.Text);
    }

    [Theory]
    [InlineData("life-tables/from-rates", "from-rates", "sex")]
    [InlineData("batch/from-rates", "from-rates", "sex")]
    [InlineData("projections/by-sex", "projections-by-sex", "date,sex")]
    [InlineData("model-fits", "model-fits", "family,sex")]
    public async Task In_CSV_each_figure_has_a_column_and_a_value(string route, string example, string keys)
    {
        var answer = await api.Client.Post($"{route}?columns=summary&format=csv", Examples.Request(example));

        var rows = answer.Expect(200).Text.Split('\n');
        Assert.Equal($"{keys},{Figures},warnings,error", rows[0]);
        Assert.DoesNotContain("", rows[1].Split(',')[..^2]);
    }

    [Fact]
    public async Task A_batch_has_a_line_for_each_date_of_a_projection()
    {
        var request = Examples.Request("projections");

        var answer = await api.Client.Post("batch/projections?columns=summary", request);

        Assert.Equal(request["dates"]!.AsArray().Count, answer.Lines.Count(line => line["e60"] is not null));
    }
}
