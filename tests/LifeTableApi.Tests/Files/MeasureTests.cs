using static LifeTableApi.Tests.Sample;

namespace LifeTableApi.Tests;

/// <summary>Each route finds its own columns in a file.</summary>
[Collection(nameof(SharedApi))]
public class MeasureTests(Api api)
{
    // Moya's table 2: the sum of its person-years.
    private const double MoyasE0 = 68.5557;

    private const string SurvivorsAndPersonYears = """
        age,Lx,lx
        0,485000,100000
        5,478000,96000
        10,476000,95400
        15,473000,95000
        20,4700000,94000
        """;

    public static TheoryData<string> CountLayouts =>
        [
            "Edad;Defunciones;Población\n" + GroupedCounts(thousandsMark: '.'),
            "Âge;Décès;Population\n" + GroupedCounts(thousandsMark: '\u202F'),
            "x,nNx,nDx,ndx,Óbitos\n" + Rows(group => $"{group.Age},{group.People},1,2,{group.MaleDeaths}"),
            "age,deaths,population (thousands)\n"
                + Rows(group => $"{group.Age},{group.MaleDeaths},{group.People / 1000.0:0.000}"),
            $"Deaths\nAge,Number\n{DeathRows}Population\nAge,Number\n{PeopleRows}",
            "Indicator,Age,Value\n"
                + Rows(group => $"Population,{group.Label},{group.People}")
                + Rows(group => $"Deaths,{group.Label},{group.MaleDeaths}"),
        ];

    public static TheoryData<string> RatioLayouts => [CeladesLayout(), UnitedNationsLayout(), MoyasLayout()];

    [Theory]
    [MemberData(nameof(CountLayouts))]
    public async Task Counts_are_found_in_one_file(string file)
    {
        var table = await api.OnlyTable("from-counts?sex=male", file);

        Assert.Equal(await api.MaleE0FromCounts(), table.E0(), 1e-9);
    }

    [Theory]
    [MemberData(nameof(RatioLayouts))]
    public async Task Ratios_are_read_in_each_published_layout(string file)
    {
        var table = await api.OnlyTable("from-survival-ratios?sex=male", file);

        Assert.Equal(MoyasE0, table.E0(), 1e-4);
    }

    [Fact]
    public async Task Survivors_are_the_column_in_lower_case()
    {
        var table = await api.OnlyTable("from-survivors?sex=male", SurvivorsAndPersonYears);

        Assert.Equal(96_000, table.Column("lx")[1]);
    }

    [Fact]
    public async Task Person_years_are_the_column_with_a_capital()
    {
        var table = await api.OnlyTable("from-person-years?sex=male", SurvivorsAndPersonYears);

        Assert.Equal(66.12, table.E0(), 1e-4);
    }

    [Fact]
    public async Task A_files_own_ax_is_used()
    {
        var rows = Rows(group => $"{group.Age},{group.Male},{(group.Index == 4 ? "2.25" : "")}");

        var table = await api.OnlyTable("from-rates?sex=male", "age,mx,ax\n" + rows);

        Assert.Equal(2.25, table.Column("ax")[4]);
    }

    [Fact]
    public async Task A_files_table_can_be_projected()
    {
        var route = "projections?column.mx=B&initialDate=2020&dates=2020,2060&pace.limitDate=2060";

        var projection = await api.OnlyTable(route, Plain);

        Assert.Equal(await api.E0FromRates("male"), projection["periods"]![0]!.E0(), 1e-9);
    }

    [Fact]
    public async Task Two_censuses_are_read_from_the_columns_named()
    {
        var request = Examples.Request("from-censuses");
        var first = request["first"]!["population"]!;
        var second = request["second"]!["population"]!;
        var rows = request["age"]!.AsArray().Select((age, i) => $"{age},{first[i]},{second[i]}\n");
        var fromJson = await api.Client.Post("life-tables/from-censuses", request);

        var table = await api.OnlyTable(
            "from-censuses?sex=male&q5=0.10307&first.date=1965-01-01&second.date=1975-01-01"
                + "&column.first=1965&column.second=1975",
            "age,1965,1975\n" + string.Concat(rows)
        );

        Assert.Equal(fromJson.Json.E0(), table.E0());
    }

    private static string GroupedCounts(char thousandsMark) =>
        Rows(group => $"{group.Label};{group.MaleDeaths:N0};{group.People:N0}").Replace(',', thousandsMark);

    private static string CeladesLayout() => Examples.Text("moya-ratios.tsv");

    private static string UnitedNationsLayout()
    {
        var rows = MoyasRatios().Append("0").Select((ratio, i) => $"{Groups[i].Age},{ratio}\n");
        return "Age,Sx\n" + string.Concat(rows);
    }

    /// <summary>The birth ratio has a note mark and no label.</summary>
    private static string MoyasLayout()
    {
        var ratios = MoyasRatios();
        var rows = ratios[1..].Append("-").Select((ratio, i) => $"{5 * i}\t{ratio}\n");
        return $"Edad (x)\t5Px\n\t{ratios[0]}ᵃ\n" + string.Concat(rows);
    }

    private static string[] MoyasRatios()
    {
        var lines = CeladesLayout().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return [.. lines.Skip(1).Select(line => line.Split('\t')[1])];
    }
}
