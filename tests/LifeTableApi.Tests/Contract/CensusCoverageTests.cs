using System.IO.Compression;

namespace LifeTableApi.Tests;

/// <summary>The example's censuses are complete, so spoiling one by a known share gives a known error.</summary>
[Collection(nameof(SharedApi))]
public class CensusCoverageTests(Api api)
{
    private const string Route = "life-tables/from-censuses";

    private static JsonObject Complete => JsonRequests.ExampleFor(Route);

    [Theory]
    [InlineData("""{"method": "smooth"}""", "1975-01-01")]
    [InlineData("""{"method": "smooth"}""", "1977-06-01")]
    [InlineData("""{"method": "moya"}""", "1975-01-01")]
    [InlineData("""{"method": "lerda"}""", "1975-01-01")]
    public async Task The_move_for_each_percent_is_that_of_counting_one_percent_fewer(string options, string date)
    {
        JsonObject Dated(JsonObject request)
        {
            request["second"]!["date"] = date;
            return request.With(options);
        }

        var complete = await Coverage(Dated(Complete));
        var fewer = await Coverage(Dated(SecondTimes(_ => 1 / 1.01)));

        double Move(string name) => Number(complete, name, "value") - Number(fewer, name, "value");
        Assert.Equal(Move("e10"), Number(complete, "e10", "perPercent"), tolerance: 0.1);
        Assert.Equal(Move("adultMortality"), Number(complete, "adultMortality", "perPercent"), tolerance: 0.002);
    }

    [Fact]
    public async Task Censuses_whose_ratios_pass_one_are_still_shown_as_sensitive()
    {
        var coverage = await Coverage(SecondTimes(_ => 1.12));

        // Over 45 years of age, 1% in a decade is 4.5% of survival, which is above a half.
        Assert.InRange(Number(coverage, "adultMortality", "perPercent"), -0.045, -0.0225);
    }

    [Theory]
    [InlineData(0.95)]
    [InlineData(1.05)]
    public async Task The_bounds_hold_the_true_45q15_when_coverage_changed(double relativeCoverage)
    {
        var truth = Number(await Coverage(Complete), "adultMortality", "value");

        var spoiled = await Coverage(SecondTimes(_ => relativeCoverage));

        Assert.InRange(truth, Number(spoiled, "adultMortality", "lower"), Number(spoiled, "adultMortality", "upper"));
    }

    [Fact]
    public async Task The_bound_is_the_table_of_a_census_that_is_z_standard_errors_short()
    {
        // One standard error either way covers 68.27%.
        var bounded = await Result(Complete.With("""{"q5": null, "coverageError": 0.02, "confidence": 0.6827}"""));

        var fewer = await Result(SecondTimes(_ => Math.Exp(-0.02)).Without("q5"));

        Assert.Equal(fewer.E0(), bounded.Column("exLower")[0], tolerance: 0.2);
    }

    [Fact]
    public async Task A_table_that_may_be_off_by_a_quarter_is_warned_of()
    {
        var result = await Result(Complete);

        Assert.Contains("coverage-sensitive", result.Warnings());
    }

    [Fact]
    public async Task Well_known_coverage_raises_no_warning()
    {
        var result = await Result(Complete.With("""{"coverageError": 0.005}"""));

        Assert.Empty(result.Warnings());
    }

    [Fact]
    public async Task A_table_open_at_45_reports_30q15()
    {
        var request = Complete;
        request["age"] = new JsonArray([.. Enumerable.Range(0, 10).Select(group => (JsonNode)(5 * group))]);
        foreach (var census in new[] { "first", "second" })
        {
            var counts = Counts(request, census);
            request[census]!["population"] = Numbers([.. counts[..9], counts[9..].Sum()]);
        }

        var coverage = await Coverage(request);

        Assert.Contains("30q15", (string)coverage["message"]!, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_workbook_says_what_coverage_does_even_without_a_warning()
    {
        var answer = await api.Client.Post($"{Route}?format=xlsx", Complete.With("""{"coverageError": 0}"""));

        await using var workbook = new ZipArchive(new MemoryStream(answer.Expect(200).Bytes));
        var parts = workbook.Entries.Select(part => new StreamReader(part.Open()).ReadToEnd());
        Assert.Contains(parts, text => text.Contains("Each 1% by which", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_csv_has_the_bounds_after_the_released_figures()
    {
        var answer = await api.Client.Post($"{Route}?format=csv", Complete);

        Assert.Contains(",ex,Sx,warnings,error,exLower,exUpper\n", answer.Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Omission_by_age_restores_the_complete_table()
    {
        static double Omitted(int group) => 0.08 - 0.006 * group;
        var request = SecondTimes(group => 1 - Omitted(group));
        request["second"]!["omission"] = Numbers(Enumerable.Range(0, 17).Select(Omitted));

        var restored = await Result(request);

        Assert.Equal((await Result(Complete)).E0(), restored.E0(), tolerance: 1e-6);
    }

    [Fact]
    public async Task Omission_by_five_year_groups_serves_single_ages()
    {
        var byFives = Complete;
        byFives["first"]!["omission"] = Numbers(Enumerable.Range(0, 17).Select(group => 0.002 * group));
        var singleAges = byFives.With("{}");
        singleAges["age"] = new JsonArray([.. Enumerable.Range(0, 81).Select(age => (JsonNode)age)]);
        foreach (var census in new[] { "first", "second" })
        {
            var counts = Counts(byFives, census);
            var spread = counts[..^1].SelectMany(count => Enumerable.Repeat(count / 5, 5));
            singleAges[census]!["population"] = Numbers([.. spread, counts[^1]]);
        }

        var result = await Result(singleAges);

        Assert.Equal((await Result(byFives)).E0(), result.E0(), tolerance: 1e-6);
    }

    [Fact]
    public async Task Omission_is_reported_and_warned_of()
    {
        var request = Complete;
        request["first"]!["omission"] = 0.03;

        var result = await Result(request);

        Assert.Equal("[0.03]", result["method"]!["firstOmission"]!.ToJsonString());
        Assert.Contains("counts-adjusted", result.Warnings());
    }

    [Fact]
    public async Task Omission_in_a_query_applies_to_a_file()
    {
        var request = SecondTimes(_ => 0.96);
        var first = Counts(request, "first");
        var second = Counts(request, "second");
        var rows = first.Select((count, i) => FormattableString.Invariant($"{5 * i},{count},{second[i]:0.00}\n"));

        var table = await api.OnlyTable(
            "from-censuses?sex=male&q5=0.10307&first.date=1965-01-01&second.date=1975-01-01"
                + "&column.first=1965&column.second=1975&second.omission=0.04",
            "age,1965,1975\n" + string.Concat(rows)
        );

        Assert.Equal((await Result(Complete)).E0(), table.E0(), tolerance: 1e-6);
    }

    [Theory]
    [InlineData("3")]
    [InlineData("[0.03, 0.02]")]
    public async Task Omission_as_a_percentage_or_for_too_few_ages_is_refused(string omission)
    {
        var request = Complete;
        request["first"]!["omission"] = JsonNode.Parse(omission);

        var answer = await api.Client.Post(Route, request);

        Assert.Contains("first.omission", answer.Expect(400).Errors);
    }

    [Fact]
    public async Task Censuses_that_no_curve_fits_say_so()
    {
        var request = SecondTimes(_ => 1e-6);
        request["second"]!["date"] = "1966-01-02";

        var result = await Result(request);

        Assert.Contains("fit-not-converged", result.Warnings());
    }

    private static JsonObject SecondTimes(Func<int, double> factorOfGroup)
    {
        var request = Complete;
        var counts = Counts(request, "second").Select((count, group) => count * factorOfGroup(group));
        request["second"]!["population"] = Numbers(counts);
        return request;
    }

    private static double[] Counts(JsonObject request, string census) =>
        [.. request[census]!["population"]!.AsArray().Select(count => (double)count!)];

    private static JsonArray Numbers(IEnumerable<double> values) => [.. values.Select(value => (JsonNode)value)];

    private static double Number(JsonNode coverage, string figure, string field) => (double)coverage[figure]![field]!;

    private async Task<JsonNode> Result(JsonObject request) => (await api.Client.Post(Route, request)).Expect(200).Json;

    private async Task<JsonNode> Coverage(JsonObject request) => (await Result(request))["coverage"]!;
}
