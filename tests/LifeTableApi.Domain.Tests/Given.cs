using System.Text.Json.Nodes;
using CsCheck;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Testing;

namespace LifeTableApi.Domain.Tests;

/// <summary>Published figures, and mortality whose true table is known by integration.</summary>
internal static class Given
{
    private const int OpenAge = 85;

    public static readonly WestPattern West = new(PublishedFigures.Coefficients);
    public static readonly TableBuilder Builder = new(West);
    public static readonly ModelTables Models = new(PublishedFigures.Coefficients);
    public static readonly AgeGrid Abridged = AgeGrid.Abridged(OpenAge);

    /// <summary>From the highest mortality on record to the lowest.</summary>
    public static readonly Gen<Siler> Mortality = Gen.Select(
        Gen.Double[0.005, 0.25],
        Gen.Double[1e-4, 5e-3],
        Gen.Double[1e-5, 6e-5],
        Gen.Double[0.08, 0.098],
        (infant, background, senescent, slope) => new Siler(infant, background, senescent, slope)
    );

    /// <summary>The usual ways to start a table, followed by groups of any mix of widths.</summary>
    public static readonly Gen<AgeGrid> Grids = Gen.Select(
        Seeded.Pick<int[]>([0, 1, 5], [0, 5], [0, 1, 2, 3, 4, 5], [0, 1, 10], [20], [1, 5]),
        Seeded.Pick(1, 2, 5, 5, 5, 10).Array[3, 30],
        Grid
    );

    public static JsonNode Json(string file) => JsonNode.Parse(File.ReadAllText(PathOf(file + ".json")))!;

    public static JsonNode Moya(string table) => Json("moya-examples")[table]!;

    public static double[] Numbers(JsonNode? array) => [.. array!.AsArray().Select(number => (double)number!)];

    public static SurvivalRatios MoyaRatios(string table)
    {
        var ratios = Moya(table)["survivalRatios"]!;
        return new SurvivalRatios((double)ratios["birth"]!, Numbers(ratios["ratios"]), (double)ratios["open"]!);
    }

    /// <summary>A column of the rows that start with the given fields.</summary>
    public static double[] Column(string file, string name, params object[] start)
    {
        var lines = File.ReadAllLines(PathOf(file + ".csv"));
        var index = Array.IndexOf(lines[0].Split(','), name);
        var prefix = string.Join(',', start) + ",";
        var chosen = lines.Where(line => line.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));
        return [.. chosen.Select(line => double.Parse(line.Split(',')[index]))];
    }

    public static double[] Pujol(string table, Sex sex, string column) => Column("pujol-tables", column, table, sex);

    public static LifeTable Chile1970(Sex sex)
    {
        var ages = new AgeGrid(Pujol("chile-1970", sex, "age").Select(age => (int)age));
        return LifeTable.FromSurvivors(sex, ages, Pujol("chile-1970", sex, "lx"), Pujol("chile-1970", sex, "ax"));
    }

    /// <summary>A male table on the abridged ages, with the checks that the service runs on every result.</summary>
    public static LifeTable FromRates(IReadOnlyList<double> mx, WarningLog warnings, TableOptions? options = null)
    {
        var table = Builder.FromRates(Sex.Male, Abridged, mx, options ?? TableOptions.Default, warnings);
        Consistency.Check(table, warnings);
        return table;
    }

    public static double[] FiveYearQx(LifeTable table, int to = 80) =>
        [.. Enumerable.Range(0, to / 5).Select(i => table.ProbabilityBetween(5 * i, 5 * i + 5))];

    public static IEnumerable<WarningCode> Codes(this WarningLog warnings) => warnings.Select(warning => warning.Code);

    private static string PathOf(string file) => Path.Combine(AppContext.BaseDirectory, "Figures", file);

    private static AgeGrid Grid(int[] start, int[] widths)
    {
        List<int> ages = [.. start];
        foreach (var width in widths)
            ages.Add(ages[^1] + width);

        return new AgeGrid(ages.Where(age => age <= OpenAge));
    }
}
