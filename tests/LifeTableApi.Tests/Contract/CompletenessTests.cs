namespace LifeTableApi.Tests;

/// <summary>The example is Mozambique's women. Its figures are those of the R package DDM 1.3-21.</summary>
[Collection(nameof(SharedApi))]
public class CompletenessTests(Api api)
{
    private const string Route = "completeness";
    private const double DdmTolerance = 1e-5;

    private static JsonObject Mozambique => Examples.Request(Route);

    [Theory]
    [InlineData("mean", 0.672938)]
    [InlineData("ggb", 0.70378)]
    [InlineData("seg", 0.642283)]
    [InlineData("ggb-seg", 0.672752)]
    public async Task The_chosen_method_gives_the_completeness(string method, double expected)
    {
        var result = await Estimate($$"""{"method": "{{method}}"}""");

        Assert.Equal(expected, (double)result["completeness"]!, DdmTolerance);
    }

    [Fact]
    public async Task The_points_say_which_were_used()
    {
        var result = await Estimate("""{"ggbAges": [25, 35]}""");

        var points = result["estimates"]![0]!["points"]!;
        var used = points["age"]!.AsArray().Where((_, point) => (bool)points["used"]![point]!);
        Assert.Equal([25, 30, 35], used.Select(age => (int)age!));
    }

    [Fact]
    public async Task Deaths_of_several_years_are_divided_by_them()
    {
        var result = await Estimate("""{"years": 2}""");

        Assert.Equal(0.672938 / 2, (double)result["completeness"]!, DdmTolerance);
    }

    [Fact]
    public async Task The_table_is_closed_automatically_by_default()
    {
        var result = await Estimate("{}");

        Assert.Equal("automatic", (string?)result["adjusted"]!["method"]!["closure"]!["law"]);
    }

    [Theory]
    [InlineData("{}", true)]
    [InlineData("""{"q5": 0.17}""", false)]
    public async Task What_was_assumed_of_children_is_said_unless_q5_is_given(string changes, bool isWarned)
    {
        var result = await Estimate(changes);

        Assert.Equal(isWarned, result.Warnings().Contains("child-mortality-assumed"));
    }

    [Fact]
    public async Task One_census_gives_Brass_and_Preston_Coale()
    {
        var answer = await api.Client.Post(Route, Mozambique.Without("second"));

        var methods = answer.Expect(200).Json["estimates"]!.AsArray().Select(estimate => (string)estimate!["method"]!);
        Assert.Equal(["brass", "preston-coale"], methods);
    }

    [Theory]
    [InlineData("""{"method": "brass"}""", "method", "one census")]
    [InlineData("""{"ggbAges": [40, 45]}""", "ggbAges", "ages 40 to 45")]
    [InlineData("""{"segAges": [40, 80]}""", "segAges", "from 5 to 75")]
    [InlineData("""{"openAge": 85}""", "openAge", "65, 70, 75, 80")]
    [InlineData("""{"interval": 10}""", "interval", "Keep one")]
    [InlineData("""{"q5": 0.1, "q0": 0.2}""", "q0", "below 0.1")]
    [InlineData("""{"years": 0.01}""", "deaths[0]", "age 0")]
    [InlineData("""{"deathsMidpoint": 1997}""", "deathsMidpoint", "only with one census")]
    public async Task An_unusable_option_is_refused_by_name(string changes, string field, string words)
    {
        var answer = await api.Client.Post(Route, Mozambique.With(changes));

        Assert.Contains(words, (string?)answer.Expect(400).Errors[field]![0]);
    }

    [Fact]
    public async Task An_empty_group_is_refused_with_its_age()
    {
        var request = Mozambique;
        request["second"]!["population"]![8] = 0;

        var answer = await api.Client.Post(Route, request);

        Assert.Contains("(age 40) is 0", (string?)answer.Expect(400).Errors["second.population[8]"]![0]);
    }

    [Fact]
    public async Task An_empty_open_group_can_be_merged()
    {
        var request = Mozambique.With("""{"openAge": 75}""");
        request["deaths"]![16] = 0;

        var answer = await api.Client.Post(Route, request);

        Assert.Equal(75, answer.Expect(200).Json["adjusted"]!.Column("age")[^1]);
    }

    [Fact]
    public async Task Censuses_out_of_order_are_refused()
    {
        var request = Mozambique;
        request["second"]!["date"] = "1987-08-01";

        var answer = await api.Client.Post(Route, request);

        Assert.Contains("1987-08-01", (string?)answer.Expect(400).Errors["second.date"]![0]);
    }

    [Theory]
    [InlineData("growth-balance", "70+")]
    [InlineData("residuals", "Used: 40 to 70")]
    [InlineData("completeness", "Applied: 0.673")]
    [InlineData("lx", "Survivors")]
    public async Task Each_chart_is_drawn(string chart, string label)
    {
        var answer = await api.Client.Post($"{Route}?format=svg&chart={chart}", Mozambique);

        Assert.Contains(label, answer.Expect(200).Text);
    }

    private async Task<JsonNode> Estimate(string changes)
    {
        var answer = await api.Client.Post(Route, Mozambique.With(changes));
        return answer.Expect(200).Json;
    }
}
