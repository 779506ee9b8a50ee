namespace LifeTableApi.Tests;

[Collection(nameof(SharedApi))]
public class SmallAreaTests(Api api)
{
    private const string Heading = "province,town,year,sex,age,deaths,population\n";

    private static readonly int[] Ages = [0, 1, .. Enumerable.Range(1, 17).Select(i => 5 * i)];

    [Fact]
    public async Task The_fitted_deaths_add_up_to_the_regions()
    {
        var request = Example();
        var areas = (await api.Client.Post("small-areas", request)).Expect(200).Json["areas"]!.AsArray();

        var given = request["areas"]!.AsArray();
        var observed = given.Sum(area => Numbers(area!["deaths"]!).Sum());
        var fitted = given.Zip(areas, (area, answer) =>
            Numbers(area!["population"]!)
                .Zip(answer!["result"]!.Column("mx"), (people, rate) => 3 * people * rate)
                .Sum()
        );
        Assert.Equal(observed, fitted.Sum(), observed * 1e-3);
    }

    [Fact]
    public async Task An_area_with_no_people_is_set_aside_by_name()
    {
        var request = Example();
        request["areas"]![3]!["population"] = Zeros();

        var answer = (await api.Client.Post("small-areas", request)).Expect(200).Json;

        Assert.Equal("area-set-aside", (string?)answer["areas"]![3]!["error"]!["code"]);
        Assert.Contains("'Duna'", (string)answer["areas"]![3]!["error"]!["detail"]!, StringComparison.Ordinal);
        Assert.Equal(["tables-left-out"], answer.Warnings());
    }

    [Fact]
    public async Task A_rounding_residue_of_people_is_refused_by_its_field()
    {
        var request = Example();
        request["areas"]![1]!["population"]![16] = 1e-300;

        var answer = (await api.Client.Post("small-areas", request)).Expect(400);

        Assert.Equal(["areas[1].population[16]"], answer.Errors.Select(fault => fault.Key));
    }

    [Fact]
    public async Task A_hamlet_with_a_bad_year_is_not_set_aside()
    {
        // About four deaths are expected: 100 people for three years, at 13 per 1,000.
        var request = Example();
        request["areas"]![0]!["population"] = new JsonArray([.. Ages.Select(age => (JsonNode)(age < 60 ? 7 : 2))]);
        request["areas"]![0]!["deaths"] = new JsonArray([.. Ages.Select(age => (JsonNode)(age < 10 ? 0 : 1))]);

        var answer = (await api.Client.Post("small-areas", request)).Expect(200).Json;

        Assert.NotNull(answer["areas"]![0]!["result"]);
    }

    [Fact]
    public async Task A_name_that_is_used_twice_is_refused()
    {
        var request = Example();
        request["areas"]![1]!["name"] = "Alba";

        var answer = (await api.Client.Post("small-areas", request)).Expect(400);

        Assert.Equal(["areas[1].name"], answer.Errors.Select(fault => fault.Key));
    }

    [Theory]
    [InlineData("", "North", 2021)]
    [InlineData("?groupBy=province", "South", 2020)]
    public async Task Another_year_or_group_changes_nothing(string query, string province, int year)
    {
        var alone = await Fit(query, Towns("North", 2020));
        var beside = await Fit(query, Towns("North", 2020) + Towns(province, year, level: 1.8));

        Assert.Equal(alone.Select(line => line.E0()), beside.Take(alone.Length).Select(line => line.E0()));
    }

    [Fact]
    public async Task A_table_that_cannot_be_read_fails_alone()
    {
        var broken = Town("North", "Broken", 2020, people: 500, level: -1);

        var alone = await Fit("", Towns("North", 2020));
        var beside = await Fit("", Towns("North", 2020) + broken);

        Assert.NotNull(beside[^1]["error"]);
        Assert.Equal(alone.Select(line => line.E0()), beside[..^1].Select(line => line.E0()));
    }

    [Fact]
    public async Task A_village_with_no_deaths_and_no_rows_for_the_oldest_gets_a_table()
    {
        var village = Town("North", "Village", 2020, people: 5, level: 0, groups: Ages.Length - 2);

        var line = (await Fit("", Towns("North", 2020) + village))[^1];

        Assert.Equal(Ages[^1], line.Column("age")[^1]);
        Assert.Contains("groups-merged", line.Warnings());
        Assert.Contains("pulled-toward-region", line.Warnings());
    }

    [Fact]
    public async Task A_file_of_deaths_that_leaves_out_its_zeros_gives_the_same_tables()
    {
        var rows = Towns("North", 2020) + Town("North", "Hamlet", 2020, people: 3, level: 0);
        var cells = (Heading + rows)
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(row => row.Split(','))
            .ToList();
        var deaths = cells.Where(row => row[5] != "0").Select(row => string.Join(',', row[..6]));
        var people = cells.Select(row => string.Join(',', [.. row[..5], row[6]]));
        using var form = new MultipartFormDataContent
        {
            { new StringContent(string.Join('\n', deaths)), "deaths", "deaths.csv" },
            { new StringContent(string.Join('\n', people)), "population", "population.csv" },
        };

        using var response = await api.Client.PostAsync("/api/v1/batch/small-areas", form);

        var sparse = new Answer(response, await response.Content.ReadAsByteArrayAsync()).Lines;
        var whole = await Fit("", rows);
        Assert.Equal(
            whole.Select(line => Math.Round(line.E0(), 6)).Order(),
            sparse.Select(line => Math.Round(line.E0(), 6)).Order()
        );
    }

    [Fact]
    public async Task A_row_that_is_called_a_total_is_set_aside_though_it_is_no_exact_sum()
    {
        var lines = await Fit("", Towns("North", 2020) + Town("North", "Total", 2020, people: 40_000, level: 1));

        Assert.Equal("area-set-aside", (string?)lines[^1]["error"]?["code"]);
    }

    [Fact]
    public async Task A_sheet_of_an_upload_has_the_files_own_keys()
    {
        var sheet = await api.Client.Post("batch/small-areas?format=csv&columns=e0", Heading + Towns("North", 2020));

        Assert.StartsWith(
            "province,town,year,sex,e0",
            sheet.Expect(200).Text.TrimStart('\uFEFF'),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task The_chart_of_an_upload_ranks_all_its_areas()
    {
        var chart = await api.Client.Post(
            "batch/small-areas?item=1&format=svg&chart=e0",
            Heading + Towns("North", 2020)
        );

        Assert.Contains("Life expectancy by area", chart.Expect(200).Text, StringComparison.Ordinal);
    }

    private static JsonObject Example() => JsonRequests.ExampleFor("small-areas");

    private static JsonArray Zeros() => [.. Ages.Select(_ => (JsonNode)0)];

    private static IEnumerable<double> Numbers(JsonNode column) => column.AsArray().Select(value => (double)value!);

    private static string Towns(string province, int year, double level = 1) =>
        string.Concat(
            Enumerable
                .Range(1, 6)
                .Select(i =>
                    Town(province, $"Town {(char)('A' + i)}", year, 311 * i * i + 97, level * (0.8 + 0.07 * i))
                )
        );

    /// <summary>The same people in every group, who die by Makeham's law.</summary>
    private static string Town(string province, string name, int year, int people, double level, int? groups = null)
    {
        int Deaths(int age) => (int)Math.Round(level * people * (0.002 + 0.00005 * Math.Exp(0.09 * age)));

        return string.Concat(
            Ages.Take(groups ?? Ages.Length)
                .Select(age => $"{province},{name},{year},female,{age},{Deaths(age)},{people}\n")
        );
    }

    private async Task<JsonNode[]> Fit(string query, string rows) =>
        (await api.Client.Post("batch/small-areas" + query, Heading + rows)).Expect(200).Lines;
}
