namespace LifeTableApi.Tests;

/// <summary>A refusal says what is wrong with the body, and where.</summary>
[Collection(nameof(SharedApi))]
public class InvalidRequestTests(Api api)
{
    private const string FaultsOfEveryKind = """
        {
          "age": [0, 1, 5.0, 10],
          "mx": [0.1, "x", -2, null],
          "axRule": "grevile",
          "Radix": 1,
          "closure": {"openAge": 131}
        }
        """;

    [Fact]
    public async Task Faults_of_every_kind_come_at_once()
    {
        string[] fieldsAtFault = ["sex", "mx[1]", "mx[2]", "mx[3]", "axRule", "Radix", "closure.openAge"];

        var answer = await api.Client.Post("life-tables/from-rates", FaultsOfEveryKind);

        answer.Expect(400, "invalid-request");
        Assert.Equivalent(fieldsAtFault, answer.Errors.Select(error => error.Key), strict: true);
    }

    [Fact]
    public async Task A_fault_in_a_column_gives_the_age_and_the_value()
    {
        var answer = await api.Client.Post("life-tables/from-rates", FaultsOfEveryKind);

        Assert.Contains("(age 5) is -2", (string?)answer.Errors["mx[2]"]![0]);
    }

    [Fact]
    public async Task A_misspelt_word_is_answered_with_the_right_one()
    {
        var answer = await api.Client.Post("life-tables/from-rates", FaultsOfEveryKind);

        Assert.Contains("greville", (string?)answer.Errors["axRule"]![0]);
    }

    [Fact]
    public async Task A_problem_carries_a_trace_id()
    {
        var answer = await api.Client.Post("life-tables/from-rates", FaultsOfEveryKind);

        Assert.Matches("^[0-9a-f]{32}$", (string?)answer.Json["traceId"]);
    }

    [Theory]
    [InlineData("life-tables/from-rates", """{"per": 10}""", "per")]
    [InlineData("life-tables/from-rates", """{"sex": "male, female"}""", "sex")]
    [InlineData("life-tables/from-rates", """{"key": {}}""", "key")]
    [InlineData("life-tables/from-rates", """{"age": [0, 131], "mx": [0.1, 0.2]}""", "age[1]")]
    [InlineData("life-tables/from-rates", """{"age": [0, 5], "mx": [12, 80]}""", "mx[0]")]
    [InlineData("life-tables/from-survivors", """{"age": [0, 5], "lx": [1, 1.1]}""", "lx[1]")]
    [InlineData("life-tables/from-survival-ratios", """{"method": "smooth", "l5": 96334}""", "l5")]
    [InlineData("life-tables/from-survival-ratios", """{"growthRate": 0.03}""", "growthRate")]
    [InlineData(
        "life-tables/from-survival-ratios",
        """{"survivalRatios": {"birth": 0.9, "ratios": [0.9, 0, 0.9, 0.9], "open": 0.5}}""",
        "survivalRatios.ratios[1]"
    )]
    [InlineData(
        "life-tables/from-survival-ratios",
        """{"survivalRatios": {"birth": 0.9, "ratios": [0.9, 0.9, 0.9, 0.9], "open": 1}}""",
        "survivalRatios.open"
    )]
    [InlineData(
        "life-tables/from-survival-ratios",
        """{"survivalRatios": {"birth": 0.9, "ratios": [0.9], "open": 0.5}}""",
        "survivalRatios.ratios"
    )]
    [InlineData("life-tables/from-person-years", """{"radix": 1}""", "nLx[0]")]
    [InlineData("life-tables/from-censuses", """{"births": 1000}""", "births")]
    [InlineData("life-tables/from-censuses", """{"coverageError": 3}""", "coverageError")]
    [InlineData("life-tables/from-censuses", """{"confidence": 95}""", "confidence")]
    [InlineData("life-tables/from-model", """{"level": 3}""", "level")]
    [InlineData("projections", """{"pace": {"limitDate": 2050, "e0": [60]}}""", "pace")]
    [InlineData("projections", """{"initial": {"age": [0, 5]}}""", "initial")]
    [InlineData("projections", """{"dates": [1960]}""", "dates[0]")]
    public async Task A_broken_rule_names_its_field(string route, string change, string field)
    {
        var request = JsonRequests.ExampleFor(route).With(change);

        var answer = await api.Client.Post(route, request);

        answer.Expect(400);
        Assert.Contains(field, answer.Errors);
    }

    [Theory]
    [InlineData(
        "life-tables/from-survival-ratios",
        """{"l5": 95000}""",
        "l5-out-of-range",
        "between 96168.61 and 96468.66"
    )]
    [InlineData("projections", """{"pace": {"target": {"date": 1998, "e0": 80}}}""", "target-out-of-range", "75.999")]
    [InlineData("projections", """{"limit": {"stored": "nothing"}}""", "unknown-table", "limit: ")]
    public async Task A_request_with_no_answer_gets_the_way_out(string route, string change, string code, string wayOut)
    {
        var request = JsonRequests.ExampleFor(route).With(change);

        var answer = await api.Client.Post(route, request);

        answer.Expect(422, code);
        Assert.Contains(wayOut, answer.Detail);
    }

    [Theory]
    [InlineData("")]
    [InlineData("null")]
    [InlineData("""{"mx": [NaN]}""")]
    [InlineData("""{"\ud800": 1}""")]
    public async Task What_is_not_a_JSON_object_is_refused(string body)
    {
        var answer = await api.Client.Post("life-tables/from-rates", body);

        answer.Expect(400, "malformed-json");
    }
}
