namespace LifeTableApi.Tests;

/// <summary>Infant deaths by days and months, and over births.</summary>
[Collection(nameof(SharedApi))]
public class InfantMortalityTests(Api api)
{
    private const string OlderRows = "1-4;8;4000\n5-39;40;35000\n40-69;200;25000\n70+;600;7000\n";

    [Fact]
    public async Task Deaths_by_days_give_age_0_and_its_ax()
    {
        var table = await FromFile("Menos de 1 año;20;1000\nMenos de 28 días;15;\n28 días a 11 meses;5;\n");

        // By numerical integration, the two bands' mean ages under 1 / (age + 0.1) are these days.
        var a0 = (0.75 * 4.866 + 0.25 * 131.378) / 365.25;
        Assert.Equal(0.02, table.Column("mx")[0], 1e-12);
        Assert.Equal(a0, table.Column("ax")[0], 1e-4);
        Assert.Equal(a0, (double)table["method"]!["ax"]![0]!, 1e-4);
        Assert.Contains("a0-measured", table.Warnings());
    }

    [Theory]
    [InlineData(2, false)]
    [InlineData(200, true)]
    public async Task A_late_a0_is_doubted_only_beyond_chance(int deaths, bool isDoubted)
    {
        var table = await FromFile($"0-5 meses;0;10000\n6-11 meses;{deaths};\n");

        Assert.Equal(isDoubted, table.Warnings().Contains("implausible-a0"));
    }

    [Fact]
    public async Task Many_rows_under_one_year_leave_a_key_written_once_as_a_key()
    {
        var days = Enumerable.Range(0, 28).Select(day => $"{day} días;1;");
        string[] rows = ["<1;33;1000", .. days, "1-11 meses;5;", .. OlderRows.Trim().Split('\n')];
        var lines = string.Join("\n;", rows);

        var file = $"Región;Edad;Defunciones;Población\nNorte;{lines}\nSur;{lines}";
        var tables = (await api.Client.Post("batch/from-counts?sex=male", file)).Lines;

        Assert.Equal([0.033, 0.033], tables.Select(table => table.Column("mx")[0]));
    }

    [Fact]
    public async Task A_query_gives_births_for_a_file()
    {
        var table = await FromFile("0;20;0\n", "&births=1250");

        Assert.Equal(0.016, table.Column("qx")[0], 1e-12);
    }

    [Theory]
    [InlineData("""{}""", 0.02)]
    [InlineData("""{"population": [0, 4000, 60000, 7000]}""", 0.02)]
    [InlineData("""{"population": [0.1, 4000, 60000, 7000]}""", 0.02)]
    [InlineData("""{"deaths": [0, 8, 272, 700]}""", 0)]
    [InlineData("""{"years": 3, "births": 3200}""", 0.00625)]
    [InlineData("""{"completeness": 0.8}""", 0.025)]
    [InlineData("""{"unknownAgeDeaths": 100}""", 0.022)]
    public async Task Q0_is_corrected_infant_deaths_over_births(string changes, double q0)
    {
        var table = (await WithBirths(changes)).Expect(200).Json;

        Assert.Equal(q0, table.Column("qx")[0], 1e-12);
        Assert.Equal(q0, (double)table["method"]!["q0"]!, 1e-12);
        Assert.DoesNotContain("births-disagree", table.Warnings());
    }

    [Theory]
    [InlineData("""{"births": 2050}""")]
    [InlineData("""{"years": 3}""")]
    public async Task Births_of_both_sexes_or_other_years_are_doubted(string changes) =>
        Assert.Contains("births-disagree", (await WithBirths(changes)).Json.Warnings());

    [Theory]
    [InlineData("""{"q0": 0.02}""")]
    [InlineData("""{"age": [0, 5, 10, 70]}""")]
    [InlineData("""{"births": 0}""")]
    [InlineData("""{"births": 30, "completeness": 0.5}""")]
    public async Task Births_that_can_give_no_q0_are_refused(string changes) =>
        Assert.Equal("births", Assert.Single((await WithBirths(changes)).Expect(400).Errors).Key);

    private async Task<JsonNode> FromFile(string infantRows, string query = "")
    {
        var file = "Edad;Defunciones;Población\n" + infantRows + OlderRows;
        return Assert.Single((await api.Client.Post("batch/from-counts?sex=male" + query, file)).Lines);
    }

    private Task<Answer> WithBirths(string changes)
    {
        var request = JsonNode.Parse(
            """
            {"sex": "male", "age": [0, 1, 5, 70], "births": 1000,
             "deaths": [20, 8, 272, 700], "population": [900, 4000, 60000, 7000]}
            """
        )!;
        foreach (var (field, value) in JsonNode.Parse(changes)!.AsObject())
            request[field] = value!.DeepClone();

        return api.Client.Post("life-tables/from-counts", request);
    }
}
