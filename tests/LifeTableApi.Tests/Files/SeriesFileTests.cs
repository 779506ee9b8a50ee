using System.Text.RegularExpressions;

namespace LifeTableApi.Tests;

/// <summary>Series of years, from a file to a forecast.</summary>
[Collection(nameof(SharedApi))]
public class SeriesFileTests(Api api)
{
    // Every rate halves in ten years.
    private const string Series = """
        Year,Age,Female,Male
        1990,0,0.08,0.12
        1990,1-4,0.008,0.012
        1990,5+,0.08,0.12
        2000,0,0.04,0.06
        2000,1-4,0.004,0.006
        2000,5+,0.04,0.06
        2010,0,0.02,0.03
        2010,1-4,0.002,0.003
        2010,5+,0.02,0.03
        """;

    [Fact]
    public async Task Each_sex_continues_its_own_rates()
    {
        var lines = (await api.Client.Post("batch/lee-carter?dates=2020", Series)).Lines;

        Assert.Equal(["female", "male"], lines.Select(line => (string?)line["sex"]));
        Assert.Equal(0.01, OpenRate(lines[0]), 1e-9);
        Assert.Equal(0.015, OpenRate(lines[1]), 1e-9);
    }

    [Fact]
    public async Task Per_gives_the_unit_of_a_series()
    {
        var perHundred = Regex.Replace(Series, @"0\.\d+", rate => rate.Value + "e2");

        var lines = (await api.Client.Post("batch/lee-carter?dates=2020&per=100", perHundred)).Lines;

        Assert.Equal(0.01, OpenRate(lines[0]), 1e-9);
    }

    [Fact]
    public async Task The_sexes_pair_for_a_coherent_forecast()
    {
        var both = (await api.Client.Post("batch/lee-carter-by-sex?dates=2020", Series)).Lines.Single();

        Assert.Equal(0.01, OpenRate(both["female"]!), 1e-9);
        Assert.Equal(0.015, OpenRate(both["male"]!), 1e-9);
    }

    [Fact]
    public async Task A_failed_line_of_NDJSON_names_its_sex()
    {
        var lines = (await api.Client.Post("batch/lee-carter", """{"sex": "female"}""")).Lines;

        Assert.Equal("female", (string?)lines[0]["sex"]);
    }

    [Theory]
    [InlineData("")]
    [InlineData("?per=1000")]
    public async Task A_route_that_takes_no_file_says_so_whatever_its_options(string query) =>
        (await api.Client.Post("batch/from-model" + query, Series)).Expect(415, "unsupported-media-type");

    private static double OpenRate(JsonNode forecast) => (double)forecast["periods"]![0]!["table"]!["mx"]![2]!;
}
