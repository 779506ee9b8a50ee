namespace LifeTableApi.Tests;

/// <summary>A file that the service wrote reads back to the same table, by any of its columns.</summary>
[Collection(nameof(SharedApi))]
public class OwnOutputTests(Api api)
{
    private static readonly string[] Formats =
    [
        "format=csv",
        "format=csv&csvStyle=semicolon",
        "format=xlsx",
        "format=xlsx&lang=es",
        "format=xlsx&lang=pt",
        "format=csv&csvStyle=semicolon&lang=pt",
    ];

    private static readonly string[] RoutesThatRecoverQx =
    [
        "from-rates",
        "from-probabilities",
        "from-survivors",
        "from-person-years?method=lerda",
    ];

    public static TheoryData<string, string> EveryWayBack =>
        InEveryFormat([.. RoutesThatRecoverQx, "from-survival-ratios"]);

    public static TheoryData<string, string> WaysBackToQx => InEveryFormat(RoutesThatRecoverQx);

    [Theory]
    [MemberData(nameof(EveryWayBack))]
    public async Task A_table_reads_back_with_the_same_e0(string format, string route)
    {
        var original = await Original();

        var again = await WriteAndReadBack(format, route);

        Assert.Equal(original.E0(), again.E0(), 1e-6);
    }

    [Theory]
    [MemberData(nameof(WaysBackToQx))]
    public async Task A_table_reads_back_with_the_same_qx(string format, string route)
    {
        var original = await Original();

        var again = await WriteAndReadBack(format, route);

        Assert.Equal(original.Column("qx"), again.Column("qx"), (one, other) => Math.Abs(one - other) < 1e-9);
    }

    [Theory]
    [MemberData(nameof(EveryWayBack))]
    public async Task A_table_reads_back_with_its_sex_and_its_key(string format, string route)
    {
        var again = await WriteAndReadBack(format, route);

        Assert.Equal("female", (string?)again["sex"]);
        Assert.Equal(AwkwardKey.Place, (string?)again["key"]!["place"]);
    }

    [Theory]
    [MemberData(nameof(EveryWayBack))]
    public async Task A_table_reads_back_with_no_warning(string format, string route)
    {
        var again = await WriteAndReadBack(format, route);

        Assert.Empty(again.Warnings());
    }

    [Fact]
    public async Task A_projection_reads_back_by_date_and_sex()
    {
        // The example has six dates, and ends at a female e0 of 73 in 1998.
        var workbook = await api.Client.Post("projections/by-sex?format=xlsx", Examples.Request("projections-by-sex"));

        var answer = await api.Client.Post("batch/from-rates", workbook.Bytes);

        var tables = answer.Lines;
        Assert.Equal(6 * 2, tables.Length);
        Assert.Equal("1998", (string?)tables[^1]["key"]!["date"]);
        Assert.Equal("female", (string?)tables[^1]["sex"]);
        Assert.Equal(73, tables[^1].E0(), 1e-6);
    }

    private static TheoryData<string, string> InEveryFormat(string[] routes)
    {
        TheoryData<string, string> cases = [];
        foreach (var format in Formats)
        {
            foreach (var route in routes)
                cases.Add(format, route);
        }
        return cases;
    }

    private async Task<JsonNode> Original()
    {
        var answer = await api.Client.Post("batch/from-counts", AwkwardKey.Request());
        return answer.Lines[0];
    }

    private async Task<JsonNode> WriteAndReadBack(string format, string route)
    {
        var file = await api.Client.Post("batch/from-counts?" + format, AwkwardKey.Request());
        file.Expect(200);

        var answer = await api.Client.Post("batch/" + route, file.Bytes);
        return Assert.Single(answer.Lines);
    }
}
