namespace LifeTableApi.Tests;

public class RequestTests(Api api) : IClassFixture<Api>
{
    [Fact]
    public async Task Faults_of_every_kind_come_at_once_with_field_age_and_value()
    {
        var problem = (
            await api.Client.Post(
                "life-tables/from-rates",
                """{"age": [0, 1, 5.0, 10], "mx": [0.1, "x", -2, null], "axRule": "grevile", "Radix": 1, "closure": {"openAge": 131}}"""
            )
        )
            .Expect(400, "invalid-request")
            .Json;
        Assert.Equivalent(
            new[] { "sex", "mx[1]", "mx[2]", "mx[3]", "axRule", "Radix", "closure.openAge" },
            problem["errors"]!.AsObject().Select(error => error.Key),
            strict: true
        );
        Assert.Contains("(age 5) is -2", (string?)problem["errors"]!["mx[2]"]![0]);
        Assert.Contains("greville", (string?)problem["errors"]!["axRule"]![0]);
        Assert.Matches("^[0-9a-f]{32}$", (string?)problem["traceId"]);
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
    [InlineData("life-tables/from-model", """{"level": 3}""", "level")]
    [InlineData("projections", """{"pace": {"limitDate": 2050, "e0": [60]}}""", "pace")]
    [InlineData("projections", """{"initial": {"age": [0, 5]}}""", "initial")]
    [InlineData("projections", """{"dates": [1960]}""", "dates[0]")]
    public async Task A_broken_rule_names_its_field(string route, string change, string field) =>
        Assert.Contains(
            field,
            (await api.Client.Post(route, Examples.Request(route.Split('/')[^1]).With(change))).Expect(400).Json[
                "errors"
            ]!.AsObject()
        );

    [Theory]
    [InlineData(
        "life-tables/from-survival-ratios",
        """{"l5": 95000}""",
        "l5-out-of-range",
        "between 96168.61 and 96468.66"
    )]
    [InlineData("projections", """{"pace": {"target": {"date": 1998, "e0": 80}}}""", "target-out-of-range", "75.999")]
    [InlineData("projections", """{"limit": {"stored": "nothing"}}""", "unknown-table", "limit: ")]
    public async Task A_request_with_no_answer_gets_the_way_out(
        string route,
        string change,
        string code,
        string detail
    ) =>
        Assert.Contains(
            detail,
            (string?)
                (await api.Client.Post(route, Examples.Request(route.Split('/')[^1]).With(change)))
                    .Expect(422, code)
                    .Json["detail"]
        );

    [Theory]
    [InlineData("")]
    [InlineData("null")]
    [InlineData("{\"mx\": [NaN]}")]
    [InlineData("{\"\\ud800\": 1}")]
    public async Task What_is_not_a_JSON_object_is_refused(string body) =>
        (await api.Client.Post("life-tables/from-rates", body)).Expect(400, "malformed-json");

    [Fact]
    public async Task Limits_and_wrong_calls_get_a_problem_body()
    {
        (await api.Client.Post("life-tables/from-rates", new string(' ', (1 << 20) + 1))).Expect(
            413,
            "request-too-large"
        );
        (
            await api.Client.Post(
                "projections",
                Examples
                    .Request("projections")
                    .With($$"""{"dates": [{{string.Join(',', Enumerable.Range(1971, 501))}}]}""")
            )
        ).Expect(400, "invalid-request");
        (await api.Client.Post("life-tables/from-rates?fromat=csv", Examples.Request("from-rates"))).Expect(
            400,
            "invalid-request"
        );
        (await api.Client.Post("life-tables/from-rates", new StringContent("age,mx"))).Expect(
            415,
            "unsupported-media-type"
        );
        (await api.Client.Get("life-tables/from-rates")).Expect(405, "method-not-allowed");
        (await api.Client.Get("nothing")).Expect(404, "not-found");
    }

    [Fact]
    public async Task Messages_follow_Accept_Language_and_codes_do_not()
    {
        var spanish = ("Accept-Language", "fr;q=0.9, es-CL;q=0.8, en;q=0.5");
        var warning = (
            await api.Client.Post(
                "life-tables/from-survival-ratios",
                Examples.Request("from-survival-ratios").With("""{"l5": 96320}"""),
                spanish
            )
        ).Json["warnings"]![0]!;
        Assert.Equal("l5-zigzag", (string?)warning["code"]);
        Assert.Contains("Aumente l5", (string?)warning["message"]);
        Assert.Contains(
            "obligatorio",
            (string?)
                (await api.Client.Post("life-tables/from-rates", "{}", spanish)).Expect(400, "invalid-request").Json[
                    "detail"
                ]
        );
    }

    [Fact]
    public async Task A_result_can_be_sent_back_unchanged()
    {
        var result = (await api.Client.Post("life-tables/from-counts", Examples.Request("from-counts"))).Json;
        var again = (
            await api.Client.Post(
                "life-tables/regroup",
                $$"""{"sex": "female", "table": {{result["table"]}}, "age": {{result["table"]!["age"]}}}"""
            )
        )
            .Expect(200)
            .Json;
        Assert.Equal(result.E0(), again.E0(), 1e-10);
        Assert.Empty(again.Warnings());
        Assert.Equal(
            result.E0(),
            (
                await api.Client.Post(
                    "life-tables/from-survival-ratios",
                    $$"""{"sex": "female", "survivalRatios": {{result["survivalRatios"]}}}"""
                )
            ).Json.E0(),
            1e-6
        );

        result["table"]!["qx"]![3] = 0.5;
        Assert.Contains(
            "columns-disagree",
            (
                await api.Client.Post(
                    "life-tables/regroup",
                    $$"""{"sex": "female", "table": {{result["table"]}}, "age": [0, 5]}"""
                )
            ).Json.Warnings()
        );
    }

    [Fact]
    public async Task The_method_records_defaults_and_the_version()
    {
        var method = (await api.Client.Post("life-tables/from-rates", Examples.Request("from-rates"))).Json["method"]!;
        Assert.Equal(
            ["greville", "coale-demeny", "constant", typeof(Program).Assembly.GetName().Version!.ToString(3)],
            new[] { method["axRule"], method["infantRule"], method["closure"]!["law"], method["version"] }.Select(
                value => (string?)value
            )
        );
    }

    [Fact]
    public async Task Both_sexes_are_projected_with_Pujols_gap()
    {
        var result = (await api.Client.Post("projections/by-sex", Examples.Request("projections-by-sex"))).Json;
        Assert.Equal(73 - 66.55, (double)result["gaps"]![5]!["gap"]!, 1e-6);
        Assert.Equal(82.5, (double)result["female"]!["method"]!["pace"]!["logistic"]!["ceiling"]!, 0.001);
    }

    [Theory]
    [InlineData("""{"stored": "celade-1982", "e0": 90}""", 90)]
    [InlineData("""{"family": "un-general", "e0": 85}""", 85)]
    public async Task A_raised_or_model_limit_is_reached(string limit, double e0) =>
        Assert.Equal(
            e0,
            (
                await api.Client.Post(
                    "projections",
                    Examples.Request("projections").With($$"""{"limit": {{limit}}, "dates": [2050]}""")
                )
            ).Json["periods"]![0]!.E0(),
            1e-4
        );

    [Fact]
    public async Task A_standard_may_be_a_bare_name() =>
        Assert.Equal(
            1e5 / (1 + Math.Exp(2 * -0.6015)),
            (
                await api.Client.Post(
                    "life-tables/from-standard",
                    """{"sex": "male", "standard": "brass-general", "alpha": 0}"""
                )
            ).Json.Column("lx")[5],
            1e-6
        );
}
