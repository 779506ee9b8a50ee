using System.Text;
using static LifeTableApi.Tests.RateLayouts;
using static LifeTableApi.Tests.Sample;

namespace LifeTableApi.Tests;

/// <summary>However the same rates are laid out or saved, they give the same tables.</summary>
[Collection(nameof(SharedApi))]
public class LayoutTests(Api api)
{
    static LayoutTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    internal static IEnumerable<string> All => ByName.Values;

    public static TheoryData<string, string> LayoutsInEncodings()
    {
        TheoryData<string, string> cases = [];
        foreach (var layout in ByName.Keys)
        {
            foreach (var encoding in new[] { "utf-8", "utf-16", "utf-16BE", "windows-1252" })
                cases.Add(layout, encoding);
        }
        return cases;
    }

    [Theory]
    [MemberData(nameof(LayoutsInEncodings))]
    public async Task Each_layout_gives_the_same_tables_in_any_encoding(string layout, string encodingName)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        byte[] file = [.. encoding.Preamble, .. encoding.GetBytes(ByName[layout])];

        await AssertBothSexes(await RateTables(file));
    }

    [Fact]
    public async Task Sheets_named_by_sex_give_the_same_tables() =>
        await AssertBothSexes(await RateTables(await SheetsBySex()));

    [Fact]
    public async Task A_table_names_its_sheet_and_its_column()
    {
        var men = (await RateTables(await SheetsBySex()))[0];

        Assert.Equal("Hombres", (string?)men["key"]!["sheet"]);
        Assert.Equal("B: mx", (string?)men["read"]![0]!["columns"]!["mx"]);
    }

    [Fact]
    public async Task A_sheet_with_no_table_is_warned_of()
    {
        var tables = await RateTables(await SheetsBySex());

        Assert.Contains("sheet-skipped", tables[0].Warnings());
    }

    [Fact]
    public async Task One_sheet_can_be_chosen()
    {
        var table = await api.OnlyTable("from-rates?sheet=mujeres", await SheetsBySex());

        Assert.Equal("female", (string?)table["sex"]);
    }

    [Theory]
    [InlineData("Age,2019,,,2020,,\n")]
    [InlineData("Age,,2019,,,2020,\n")]
    public async Task A_year_covers_its_sexes_whether_first_or_centred(string years)
    {
        var rows = Rows(group =>
        {
            var oneYear = $"{group.Female},{group.Male},{group.Female}";
            return $"{group.Label},{oneYear},{oneYear}";
        });

        var tables = await RateTables(years + ",Total,M,F,Total,M,F\n" + rows);

        Assert.Equal(
            ["2019 both", "2019 male", "2019 female", "2020 both", "2020 male", "2020 female"],
            tables.Select(table => $"{table["key"]!["year"]} {table["sex"]}")
        );
    }

    [Fact]
    public async Task Blocks_inherit_their_region()
    {
        var sexes = $"Men\n{Men}Women\n{Women}";

        var tables = await RateTables($"Mortality\nAge,mx\nNorth\n{sexes}South\n{sexes}");

        Assert.Equal(
            ["North male", "North female", "South male", "South female"],
            tables.Select(table => $"{table["key"]!.AsObject().Single().Value} {table["sex"]}")
        );
    }

    [Fact]
    public async Task A_long_file_may_scatter_its_tables_past_the_rows_first_looked_at()
    {
        var codes = Enumerable.Range(1001, 1200);
        var rows = string.Concat(codes.Select(code => Rows(group => $"{code},male,{group.Age},{group.Male}")));
        var e0 = await api.E0FromRates("male");

        var answer = await api.Client.Post("batch/from-rates?columns=e0", "code,sex,age,mx\n" + Shuffled(rows));

        Assert.Equal(1200, answer.Lines.Length);
        Assert.All(answer.Lines, table => Assert.Equal(e0, table.E0()));
    }

    private static Task<byte[]> SheetsBySex() =>
        Workbook(("Notes", "About these data"), ("Hombres", "Edad,mx\n" + Men), ("Mujeres", "Edad,mx\n" + Women));

    private async Task<JsonNode[]> RateTables(object file) => (await api.Client.Post("batch/from-rates", file)).Lines;

    private async Task AssertBothSexes(JsonNode[] tables)
    {
        Assert.All(tables, table => Assert.True(table["error"] is null, table.ToJsonString()));
        Assert.Equal(["female", "male"], tables.Select(table => (string)table["sex"]!).Order());
        foreach (var table in tables)
            Assert.Equal(await api.E0FromRates((string)table["sex"]!), table.E0(), 1e-9);
    }
}
