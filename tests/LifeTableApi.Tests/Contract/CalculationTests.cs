namespace LifeTableApi.Tests;

/// <summary>A request's fields reach the calculation, and its result says what was done.</summary>
[Collection(nameof(SharedApi))]
public class CalculationTests(Api api)
{
    [Fact]
    public async Task The_method_records_the_defaults_that_were_used()
    {
        var answer = await api.Client.Post("life-tables/from-rates", Examples.Request("from-rates"));

        var method = answer.Json["method"]!;
        Assert.Equal("greville", (string?)method["axRule"]);
        Assert.Equal("coale-demeny", (string?)method["infantRule"]);
        Assert.Equal("constant", (string?)method["closure"]!["law"]);
    }

    [Fact]
    public async Task The_method_records_the_version_of_the_service()
    {
        var version = typeof(Program).Assembly.GetName().Version!.ToString(fieldCount: 3);

        var answer = await api.Client.Post("life-tables/from-rates", Examples.Request("from-rates"));

        Assert.Equal(version, (string?)answer.Json["method"]!["version"]);
    }

    [Fact]
    public async Task Both_sexes_are_projected_with_Pujols_gap()
    {
        // The example's targets for 1998, its last date.
        const double FemaleE0 = 73;
        const double MaleE0 = 66.55;

        var answer = await api.Client.Post("projections/by-sex", Examples.Request("projections-by-sex"));

        var lastGap = answer.Json["gaps"]![5]!;
        Assert.Equal(FemaleE0 - MaleE0, (double)lastGap["gap"]!, 1e-6);
    }

    [Fact]
    public async Task A_logistic_pace_takes_its_ceiling_from_the_limit_table()
    {
        // Pujol (CELADE, 1982).
        const double FemaleLimitE0 = 82.5;

        var answer = await api.Client.Post("projections/by-sex", Examples.Request("projections-by-sex"));

        var logistic = answer.Json["female"]!["method"]!["pace"]!["logistic"]!;
        Assert.Equal(FemaleLimitE0, (double)logistic["ceiling"]!, 0.001);
    }

    [Theory]
    [InlineData("""{"stored": "celade-1982", "e0": 90}""", 90)]
    [InlineData("""{"family": "un-general", "e0": 85}""", 85)]
    public async Task A_raised_or_model_limit_is_reached_at_the_limit_date(string limit, double e0)
    {
        var request = Examples.Request("projections").With($$"""{"limit": {{limit}}, "dates": [2050]}""");

        var answer = await api.Client.Post("projections", request);

        Assert.Equal(e0, answer.Json["periods"]![0]!.E0(), 1e-4);
    }

    [Fact]
    public async Task A_standard_may_be_a_bare_name()
    {
        // Brass's general standard, in Manual X. With alpha 0, lx = radix / (1 + exp(2 Yx)).
        const double LogitAtAge5 = -0.6015;
        var l5 = 100_000 / (1 + Math.Exp(2 * LogitAtAge5));
        var request = """{"sex": "male", "standard": "brass-general", "alpha": 0}""";

        var answer = await api.Client.Post("life-tables/from-standard", request);

        Assert.Equal(l5, answer.Json.Column("lx")[5], 1e-6);
    }
}
