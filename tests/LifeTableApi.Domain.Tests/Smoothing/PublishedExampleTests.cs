using System.Text.Json.Nodes;
using LifeTableApi.Domain.Smoothing;

namespace LifeTableApi.Domain.Tests.Smoothing;

public class PublishedExampleTests
{
    private static readonly JsonNode Examples = Given.Json("smoothing-examples");

    [Theory]
    [InlineData("topals-single-year")]
    [InlineData("topals-grouped")]
    public void Topals_gives_its_authors_rates_and_errors(string name)
    {
        var input = Examples[name]!["input"]!;

        var fitted = Topals.Fit(
            Bounds(input),
            Given.Numbers(input["deaths"]),
            Given.Numbers(input["exposure"]),
            Given.Numbers(input["standardLogMx"])
        );

        AssertColumn(name, "logMx", fitted.LogRates);
        AssertColumn(name, "logMxSe", fitted.LogErrors);
    }

    [Theory]
    [InlineData("graduation-national-classical", false)]
    [InlineData("graduation-national-weighted", true)]
    [InlineData("graduation-small-classical", false)]
    [InlineData("graduation-small-weighted", true)]
    public void Graduation_finds_the_smoothness_and_rates_that_R_does(string name, bool weighsByAge)
    {
        var input = Examples[name]!["input"]!;

        var (fitted, lambda) = Graduation.Of(
            Bounds(input),
            Given.Numbers(input["deaths"]),
            Given.Numbers(input["exposure"]),
            lambda: null,
            weighsByAge
        );

        Near.Relative([Expected(name, "lambda")], [lambda], 0.01);
        Assert.Equal(Expected(name, "edf"), fitted.DegreesOfFreedom, 0.05);
        AssertColumn(name, "logMx", fitted.LogRates);
        AssertColumn(name, "logMxSe", fitted.LogErrors);
    }

    [Fact]
    public void Grouped_deaths_are_split_as_the_composite_link_model_does()
    {
        const string Name = "split-grouped-deaths";
        var input = Examples[Name]!["input"]!;

        var (fitted, _) = Graduation.Of(
            Bounds(input),
            Given.Numbers(input["deaths"]),
            Given.Numbers(input["exposureBySingleAge"]),
            (double)input["lambda"]!
        );

        AssertColumn(Name, "logMx", fitted.LogRates);
        Assert.Equal(Expected(Name, "edf"), fitted.DegreesOfFreedom, 0.01);
    }

    private static int[] Bounds(JsonNode input) => [.. Given.Numbers(input["bounds"]).Select(age => (int)age)];

    private static double Expected(string name, string figure) =>
        (double)Examples[name]!["expected"]![figure]!["value"]!;

    private static void AssertColumn(string name, string column, IEnumerable<double> found)
    {
        var expected = Examples[name]!["expected"]![column]!;
        Near.Equal(Given.Numbers(expected["value"]), found, (double)expected["tolerance"]!);
    }
}
