using System.Xml.Linq;

namespace LifeTableApi.Tests;

/// <summary>A chart says whose tables it shows.</summary>
[Collection(nameof(SharedApi))]
public class ChartNameTests(Api api)
{
    [Theory]
    [InlineData("""{"firstLabel": "Chile, 1970"}""", "celade-1982 minus Chile, 1970")]
    [InlineData("""{"first": {"family": "un-chilean", "e0": 60}}""", "celade-1982 minus UN Chilean")]
    [InlineData("""{"first": {"stored": "celade-1982", "e0": 70}}""", "Second table (celade-1982) minus First table")]
    public async Task A_comparison_names_its_two_tables(string changes, string expected)
    {
        var words = await WordsOf("comparisons?format=svg", JsonRequests.ExampleFor("comparisons").With(changes));

        Assert.Contains(expected, words);
    }

    [Fact]
    public async Task A_label_that_no_legend_could_hold_is_refused()
    {
        var request = JsonRequests.ExampleFor("comparisons").With("""{"secondLabel": "Two\nlines"}""");

        var answer = await api.Client.Post("comparisons", request);

        Assert.True(answer.Expect(400, "invalid-request").Errors.ContainsKey("secondLabel"));
    }

    [Fact]
    public async Task An_overlay_gives_the_life_expectancy_of_every_table()
    {
        var words = await WordsOf("overlays?format=svg", JsonRequests.ExampleFor("overlays"));

        Assert.All(["West", "North", "East", "South"], label => Assert.Contains($"{label}, e0 = 60.00", words));
    }

    [Fact]
    public async Task A_chart_of_one_sex_of_two_says_which()
    {
        const string Route = "projections/by-sex";

        var words = await WordsOf($"{Route}?format=svg&chart=qx&chartSex=male", JsonRequests.ExampleFor(Route));

        Assert.Contains("Males", words);
    }

    [Fact]
    public async Task A_table_of_a_batch_is_named_by_its_key()
    {
        var line = JsonRequests
            .ExampleFor("life-tables/from-rates")
            .With("""{"key": {"year": 1970, "place": "Chile"}}""");

        var words = await WordsOf("batch/from-rates?item=1&format=svg", line);

        Assert.Contains("Chile, 1970 · Males", words);
    }

    private async Task<string> WordsOf(string path, JsonObject request) =>
        XElement.Parse((await api.Client.Post(path, request)).Expect(200).Text).Value;
}
