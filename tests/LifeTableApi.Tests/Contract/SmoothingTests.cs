namespace LifeTableApi.Tests;

[Collection(nameof(SharedApi))]
public class SmoothingTests(Api api)
{
    private const string Route = "life-tables/from-counts";

    [Theory]
    [InlineData("""{"method": "graduation"}""")]
    [InlineData("""{"method": "topals"}""")]
    [InlineData("""{"method": "topals", "standard": {"family": "west", "e0": 70}}""")]
    public async Task Grouped_counts_become_single_years_within_the_raw_tables_interval(string smoothing)
    {
        var raw = (await api.Client.Post(Route, JsonRequests.ExampleFor(Route))).Json;

        var smoothed = (await api.Client.Post(Route, Smoothed(smoothing))).Expect(200).Json;

        Assert.Equal(Enumerable.Range(0, 86).Select(age => (double)age), smoothed.Column("age")[..86]);
        Assert.InRange(smoothed.E0(), raw.Column("exLower")[0], raw.Column("exUpper")[0]);
    }

    [Fact]
    public async Task Asking_for_other_ages_keeps_life_expectancy()
    {
        var years = await api.Client.Post(Route, Smoothed("""{"method": "topals"}"""));

        var groups = await api.Client.Post(Route, Smoothed("""{"method": "topals", "age": [0, 15, 65]}"""));

        Assert.Equal([0, 15, 65], groups.Json.Column("age"));
        Assert.Equal(years.Json.E0(), groups.Json.E0(), 1e-9);
    }

    [Fact]
    public async Task The_chart_shows_the_observed_rates()
    {
        var chart = await api.Client.Post(Route + "?format=svg", Smoothed("""{"method": "graduation"}"""));

        Assert.Contains(">Observed<", chart.Expect(200).Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Graduation_takes_no_standard()
    {
        var answer = await api.Client.Post(
            Route,
            Smoothed("""{"method": "graduation", "standard": "brass-general"}""")
        );

        Assert.Equal(["smoothing.standard"], answer.Expect(400).Errors.Select(fault => fault.Key));
    }

    private static JsonObject Smoothed(string smoothing) =>
        JsonRequests.ExampleFor(Route).With($$"""{"smoothing": {{smoothing}}}""");
}
