using static LifeTableApi.Tests.Books;

namespace LifeTableApi.Tests;

/// <summary>Several calculations as one book.</summary>
[Collection(nameof(SharedApi))]
public class PublicationRouteTests(Api api)
{
    private const string Forecast = "projections/automatic/by-sex";

    private static JsonObject Males => Town.With("""{"sex": "male", "years": 2}""");

    [Fact]
    public async Task Tables_and_a_yearly_forecast_of_both_sexes_make_a_few_sheets()
    {
        var answer = await api.Publish(Part(FromCounts, Town, "2022"), Part(Forecast, YearlyForecast()));

        string[] expected =
        [
            "Summary",
            "Method",
            "2. Females · 2022",
            "3–9. Males · Forecast",
            "10–16. Females · Forecast",
            "17–20. Rates by year",
            "21–24. Survival ratios",
        ];
        Assert.Equal(expected, new PrintedBook(answer).Sheets.Select(sheet => sheet.Name));
    }

    [Fact]
    public async Task The_summary_has_every_year_of_a_forecast_with_its_interval()
    {
        var periods = (await api.Client.Post(Forecast, YearlyForecast())).Json["male"]!["periods"]!.AsArray();

        var book = new PrintedBook(await api.Publish(Part(Forecast, YearlyForecast())));

        var lowerBounds = periods.Select(period => (object?)(double)period!["table"]!["exLower"]![0]!);
        Assert.Equal(lowerBounds, book.Summary.Column("Lower"));
    }

    [Fact]
    public async Task A_year_without_a_page_of_its_own_has_its_rates_in_the_book()
    {
        var periods = (await api.Client.Post(Forecast, YearlyForecast())).Json["male"]!["periods"]!;

        var book = new PrintedBook(await api.Publish(Part(Forecast, YearlyForecast())));

        var rates = book.Sheets.Single(sheet => sheet.Name.EndsWith("Rates by year"));
        Assert.Equal(Cells(periods[1]!["table"]!["mx"]), rates.Column(2024.0));
    }

    [Fact]
    public async Task Parts_of_one_label_share_a_line_with_the_difference_between_the_sexes()
    {
        var female = (double)(await api.Client.Post(FromCounts, Town)).Json["e0"]!;
        var male = (double)(await api.Client.Post(FromCounts, Males)).Json["e0"]!;

        var answer = await api.Publish(Part(FromCounts, Males, "2022"), Part(FromCounts, Town, "2022"));

        Assert.Equal([female - male], new PrintedBook(answer).Summary.Column("Difference"));
    }

    [Fact]
    public async Task Where_it_is_unclear_which_tables_are_a_pair_no_difference_is_given()
    {
        var answer = await api.Publish(Part(FromCounts, Males), Part(FromCounts, Males), Part(FromCounts, Town));

        var summary = new PrintedBook(answer).Summary;
        Assert.Equal(["2", "3", "4"], summary.Column("Tables").Select(number => $"{number}"));
        Assert.DoesNotContain("Difference", summary.Text);
    }

    [Fact]
    public async Task The_faults_of_every_part_are_listed_under_their_paths()
    {
        var answer = await api.Publish(
            Part(FromCounts, Town.With("""{"years": -1}"""), "Alba"),
            Part(FromCounts, Town.With("""{"yaers": 1}""")),
            Part("life-tables/from-nothing", Town),
            Part(FromCounts, new JsonArray())
        );

        string[] paths = ["parts[0].request.years", "parts[1].request.yaers", "parts[2].route", "parts[3].request"];
        Assert.Equal(paths, answer.Expect(400, "invalid-request").Errors.Select(error => error.Key));
        Assert.StartsWith("Part 1, 'Alba': years is -1", answer.Detail);
    }

    [Fact]
    public async Task A_part_that_has_no_answer_is_named()
    {
        var unknown = JsonRequests.ExampleFor("comparisons").With("""{"second": {"stored": "nowhere"}}""");

        var answer = await api.Publish(Part(FromCounts, Town), Part("comparisons", unknown));

        Assert.StartsWith("Part 2: ", answer.Expect(422, "unknown-table").Detail);
    }

    [Theory]
    [InlineData("{}", "parts")]
    [InlineData("""{"parts": []}""", "parts")]
    [InlineData("""{"parts": [null]}""", "parts[0]")]
    [InlineData("""{"parts": [{"route": "comparisons"}]}""", "parts[0].request")]
    [InlineData("""{"parts": [{"route": 3, "request": {}}]}""", "parts[0].route")]
    public async Task A_faulty_publication_is_refused_by_its_field(string body, string field)
    {
        var answer = await api.Client.Post("publications", body);

        Assert.Equal([field], answer.Expect(400, "invalid-request").Errors.Select(error => error.Key));
    }

    [Fact]
    public async Task A_book_of_too_many_rows_is_refused()
    {
        var ages = string.Join(',', Enumerable.Range(0, 126));
        var dates = string.Join(',', Enumerable.Range(1971, 400));
        var initial = JsonRequests.ExampleFor("life-tables/regroup").With($$"""{"age": [{{ages}}]}""");
        var request = JsonRequests.ExampleFor("projections").With($$"""{"dates": [{{dates}}]}""");
        request["initial"] = (await api.Client.Post("life-tables/regroup", initial)).Json["table"]!.DeepClone();

        var answer = await api.Publish(Part("projections", request), Part("projections", request.DeepClone()));

        Assert.Contains("100000 rows", answer.Expect(413, "request-too-large").Detail);
    }
}
