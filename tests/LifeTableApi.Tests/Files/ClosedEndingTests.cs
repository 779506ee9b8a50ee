namespace LifeTableApi.Tests;

/// <summary>Tables cut from a Gompertz-Makeham law at the end of a closed group, with only its lower bound.</summary>
[Collection(nameof(SharedApi))]
public class ClosedEndingTests(Api api)
{
    private const int End = 85;
    private const double Tolerance = 0.3;

    public static TheoryData<string, string, int> Files =>
        new()
        {
            { "from-rates", "mx", 1 },
            { "from-counts", "deaths,population", 1 },
            { "from-probabilities", "qx", 1 },
            { "from-probabilities", "qx", 5 },
            { "from-survivors", "lx,ax", 1 },
        };

    private static double TrueE0 => PersonYears(0, 130);

    [Theory]
    [MemberData(nameof(Files))]
    public async Task A_file_is_extended_past_its_closed_group(string route, string columns, int width)
    {
        var table = await OnlyTable(route, File(columns, width));

        Assert.Equal(TrueE0, table.E0(), Tolerance);
        Assert.Contains("last-group-opened", table.Warnings());
    }

    [Theory]
    [InlineData("from-rates", "mx")]
    [InlineData("from-counts", "deaths,population")]
    public async Task A_bare_last_age_of_five_year_groups_stays_open_with_a_warning(string route, string columns)
    {
        var table = await OnlyTable(route, File(columns, width: 5));

        Assert.Equal(1 / Value("mx", 80, width: 5), table.Column("ex")[^1], 1e-9);
        Assert.Contains("last-group-looks-closed", table.Warnings());
    }

    [Fact]
    public async Task An_extrapolated_end_widens_the_interval()
    {
        var closed = File("deaths,population", width: 1);

        var extrapolated = await OnlyTable("from-counts", closed);
        var open = await OnlyTable("from-counts", closed.Replace("\n84,", "\n84+,"));

        Assert.True(LastMargin(extrapolated) > LastMargin(open));

        static double LastMargin(JsonNode table) => table.Column("exUpper")[^1] / table.Column("ex")[^1];
    }

    [Fact]
    public async Task Deaths_that_stop_are_not_set_against_older_people()
    {
        var people = File("population", width: 1) + $"\n85+,{Cell("population", End, width: 45)}";
        var parts = new MultipartFormDataContent
        {
            { new StringContent(File("deaths", width: 1)), "deaths", "d.csv" },
            { new StringContent(people), "population", "p.csv" },
        };

        Assert.Equal(TrueE0, (await OnlyTable("from-counts", parts)).E0(), Tolerance);
    }

    [Fact]
    public async Task A_label_that_says_open_is_believed()
    {
        var table = await OnlyTable("from-rates", File("mx", width: 1).Replace("\n84,", "\n84+,"));

        Assert.Equal(1 / Value("mx", 84, width: 1), table.Column("ex")[^1], 1e-9);
        Assert.DoesNotContain(table.Warnings(), code => code.StartsWith("last-group", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("from-rates", "mx")]
    [InlineData("from-counts", "deaths,population")]
    public async Task A_request_keeps_its_open_group_with_a_warning(string route, string columns)
    {
        var request = Columns(columns);
        request["sex"] = "female";

        var table = (await api.Client.Post("life-tables/" + route, request)).Expect(200).Json;

        Assert.Equal(1 / Value("mx", 84, width: 1), table.Column("ex")[^1], 1e-9);
        Assert.Contains("last-group-looks-closed", table.Warnings());
    }

    [Fact]
    public async Task A_table_reference_gets_that_warning_too()
    {
        var request = new JsonObject { ["sex"] = "female", ["table"] = Columns("mx") };

        var fits = (await api.Client.Post("model-fits", request)).Expect(200).Json;

        Assert.Contains("last-group-looks-closed", fits.Warnings());
    }

    private static double Survivors(double age) => Math.Exp(-0.0005 * age - 2e-4 * (Math.Exp(0.1 * age) - 1));

    private static double PersonYears(int age, int width) =>
        Enumerable.Range(0, width * 100).Sum(step => Survivors(age + (step + 0.5) / 100)) / 100;

    private static double Value(string column, int age, int width)
    {
        var deaths = Survivors(age) - Survivors(age + width);
        return column switch
        {
            "mx" => deaths / PersonYears(age, width),
            "qx" => deaths / Survivors(age),
            "lx" => 1e5 * Survivors(age),
            "ax" => (PersonYears(age, width) - width * Survivors(age + width)) / deaths,
            "deaths" => 1e5 * deaths,
            _ => 1e5 * PersonYears(age, width),
        };
    }

    private static string Cell(string column, int age, int width) =>
        FormattableString.Invariant($"{Value(column, age, width)}");

    private static string File(string columns, int width)
    {
        string Line(int age) =>
            $"\n{age}," + string.Join(',', columns.Split(',').Select(name => Cell(name, age, width)));

        return "age," + columns + string.Concat(Enumerable.Range(0, End / width).Select(group => Line(group * width)));
    }

    private static JsonObject Columns(string columns)
    {
        JsonArray ByAge(Func<int, double> value) => [.. Enumerable.Range(0, End).Select(age => (JsonNode)value(age))];

        var json = new JsonObject { ["age"] = ByAge(age => age) };
        foreach (var column in columns.Split(','))
            json[column] = ByAge(age => Value(column, age, width: 1));

        return json;
    }

    private async Task<JsonNode> OnlyTable(string route, object file) =>
        Assert.Single((await api.Client.Post($"batch/{route}?sex=female", file)).Lines);
}
