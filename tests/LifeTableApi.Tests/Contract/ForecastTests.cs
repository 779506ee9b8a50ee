using System.IO.Compression;

namespace LifeTableApi.Tests;

/// <summary>What every route that takes a series of years has in common.</summary>
[Collection(nameof(SharedApi))]
public class ForecastTests(Api api)
{
    private static readonly int[] Ages = [0, 1, .. Enumerable.Range(1, 18).Select(i => 5 * i)];
    private static readonly int[] Years = [.. Enumerable.Range(2000, 22)];

    public static TheoryData<string> OneSexRoutes => ["projections/automatic", "projections/lee-carter"];

    [Theory]
    [MemberData(nameof(OneSexRoutes))]
    public async Task A_series_that_ends_in_a_pandemic_is_told_how_to_leave_it_out(string route)
    {
        var result = await Post(route, Series(Years, shock: 1.3));

        var warning = result["warnings"]!.AsArray().Single(one => (string?)one!["code"] == "shock-in-last-years")!;
        Assert.Contains("excludeYears: [2020, 2021]", (string)warning["message"]!, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(OneSexRoutes))]
    public async Task Excluded_years_are_as_if_they_had_not_been_sent(string route)
    {
        var request = Series(Years, shock: 1.3);
        request["excludeYears"] = new JsonArray(2020, 2021);

        var without = await Post(route, request);

        Assert.Equal(LastE0(await Post(route, Series(Years[..^2]))), LastE0(without));
    }

    [Theory]
    [MemberData(nameof(OneSexRoutes))]
    public async Task Deaths_and_population_give_the_forecast_of_their_rates(string route)
    {
        const double People = 1e6;
        var request = Series(Years);
        request.Remove("mx");
        request["deaths"] = Rows(Years, (year, age) => People * Rate(year, age));
        request["population"] = Rows(Years, (_, _) => People);

        var fromCounts = await Post(route, request);

        Assert.Equal(LastE0(await Post(route, Series(Years))), LastE0(fromCounts), 1e-4);
    }

    [Theory]
    [MemberData(nameof(OneSexRoutes))]
    public async Task A_closure_extends_the_series_to_older_ages(string route)
    {
        var request = Series(Years);
        request["closure"] = JsonNode.Parse("""{"law": "kannisto", "openAge": 110}""");

        var result = await Post(route, request);

        Assert.Equal(110, result["periods"]![0]!.Column("age")[^1]);
    }

    [Theory]
    [InlineData("years", "[2000, 2002, 2001]", "2001")]
    [InlineData("years", "[2000, 2001, 2002, 2003]", "2003")]
    [InlineData("excludeYears", "[2002]", "2000, 2001")]
    [InlineData("excludeYears", "[1999]", "1999")]
    public async Task A_series_that_is_out_of_order_or_too_short_is_refused_by_year(
        string field,
        string value,
        string named
    )
    {
        var request = Series(Years[..3]);
        request[field] = JsonNode.Parse(value);

        var answer = await api.Client.Post("projections/lee-carter", request.ToJsonString());

        Assert.Contains(named, answer.Expect(400).Detail, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(OneSexRoutes))]
    public async Task A_ragged_row_is_refused_by_its_year(string route)
    {
        var request = Series(Years);
        request["mx"]![7]!.AsArray().RemoveAt(0);

        var answer = await api.Client.Post(route, request.ToJsonString());

        Assert.Contains("2007", answer.Expect(400).Detail, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_limit_that_has_been_passed_says_that_life_expectancy_will_fall()
    {
        var latest = (await Post("projections/automatic", Series(Years)))["periods"]![0]!["table"];
        var request =
            $$"""{"sex": "male", "initial": {{latest}}, "initialDate": 2050, "dates": [2070], "pace": {"limitDate": 2100} }""";

        var answer = await api.Client.Post("projections", request);

        Assert.Contains("e0-falls", answer.Expect(200).Json.Warnings());
    }

    [Fact]
    public async Task A_forecasts_workbook_ends_with_its_life_expectancies()
    {
        var answer = await api.Client.Post("projections/automatic?format=xlsx", Series(Years).ToJsonString());

        using var book = new ZipArchive(new MemoryStream(answer.Expect(200).Bytes));
        using var sheets = new StreamReader(book.GetEntry("xl/workbook.xml")!.Open());
        Assert.Contains("Life expectancy", await sheets.ReadToEndAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_file_of_one_undated_table_is_forecast_from_the_date_given()
    {
        var file = "age,mx\n" + string.Concat(Ages.Select(age => $"{age},{Rate(2000, age)}\n"));

        var answer = await api.Client.Post("batch/automatic?sex=male&initialDate=2000&dates=2050", file);

        Assert.Equal(LastE0(await Post("projections/automatic", Series([2000]))), LastE0(answer.Lines[0]), 1e-9);
    }

    [Fact]
    public async Task A_files_regions_are_forecast_together_under_their_names()
    {
        (string Name, double Factor)[] regions = [("North", 1), ("South", 1.2)];
        var rows =
            from region in regions
            from year in Years
            from age in Ages
            select $"{region.Name},{year},{age},{region.Factor * Rate(year, age)}\n";

        var answer = await api.Client.Post(
            "batch/coherent?sex=male&dates=2050",
            "region,year,age,mx\n" + string.Concat(rows)
        );

        var found = Assert.Single(answer.Lines)["regions"]!.AsArray();
        double InfantRate(int region) => found[region]!["forecast"]!["periods"]![0]!.Column("mx")[0];
        Assert.Equal(["North", "South"], found.Select(region => (string?)region!["name"]));
        Assert.Equal(1.2, InfantRate(1) / InfantRate(0), 1e-6);
    }

    /// <summary>Siler's law, falling by 1.5% a year. The open group's rate is that of its mean age.</summary>
    private static double Rate(int year, int age)
    {
        var meanAge = age == Ages[^1] ? age + 4 : age + 2.5;
        return (0.01 * Math.Exp(-3.0 * age) + 0.0003 + 3e-5 * Math.Exp(0.095 * meanAge))
            * Math.Exp(-0.015 * (year - 2000));
    }

    private static JsonArray Rows(int[] years, Func<int, int, double> value) =>
        [.. years.Select(year => new JsonArray([.. Ages.Select(age => (JsonNode)value(year, age))]))];

    /// <param name="shock">Multiplies the rates from 2020 on.</param>
    private static JsonObject Series(int[] years, double shock = 1) =>
        new()
        {
            ["sex"] = "male",
            ["age"] = new JsonArray([.. Ages.Select(age => (JsonNode)age)]),
            ["years"] = new JsonArray([.. years.Select(year => (JsonNode)year)]),
            ["mx"] = Rows(years, (year, age) => Rate(year, age) * (year >= 2020 ? shock : 1)),
            ["dates"] = new JsonArray(2050),
        };

    private static double LastE0(JsonNode result) => result["periods"]!.AsArray()[^1]!.E0();

    private async Task<JsonNode> Post(string route, JsonObject request) =>
        (await api.Client.Post(route, request.ToJsonString())).Expect(200).Json;
}
