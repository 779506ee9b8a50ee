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
    public static readonly WestPattern West = new(PublishedFigures.Coefficients);
    public static readonly TableBuilder Builder = new(West);
    public static readonly ModelTables Models = new(PublishedFigures.Coefficients);
    public static readonly AgeGrid Abridged = AgeGrid.Abridged(85);

    public static readonly Gen<Siler> Mortality = Gen.Select(
        Gen.Double[0.005, 0.25],
        Gen.Double[1e-4, 5e-3],
        Gen.Double[1e-5, 6e-5],
        Gen.Double[0.08, 0.098],
        (infant, background, senescent, slope) => new Siler(infant, background, senescent, slope)
    );

    public static readonly Gen<AgeGrid> Grids = Gen.Select(
        Seeded.Pick<int[]>([0, 1, 5], [0, 5], [0, 1, 2, 3, 4, 5], [0, 1, 10], [20], [1, 5]),
        Seeded.Pick(1, 2, 5, 5, 5, 10).Array[3, 30],
        (start, widths) =>
            new AgeGrid(
                start.Concat(widths.Select((_, i) => start[^1] + widths[..(i + 1)].Sum())).Where(age => age <= 85)
            )
    );

    public static JsonNode Moya(string table) =>
        JsonNode.Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Figures", "moya-examples.json")))![
            table
        ]!;

    public static double[] Numbers(JsonNode? array) => [.. array!.AsArray().Select(number => (double)number!)];

    public static SurvivalRatios MoyaRatios(string table) =>
        Moya(table)["survivalRatios"] is var ratios
            ? new((double)ratios!["birth"]!, Numbers(ratios["ratios"]), (double)ratios["open"]!)
            : null!;

    /// <summary>A column of the rows that start with the given fields.</summary>
    public static double[] Column(string file, string name, params object[] start)
    {
        var lines = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "Figures", file + ".csv"));
        var index = Array.IndexOf(lines[0].Split(','), name);
        return
        [
            .. lines
                .Where(line => line.StartsWith(string.Join(',', start) + ",", StringComparison.OrdinalIgnoreCase))
                .Select(line => double.Parse(line.Split(',')[index])),
        ];
    }

    public static double[] Pujol(string table, Sex sex, string column) => Column("pujol-tables", column, table, sex);

    public static LifeTable Chile1970(Sex sex) =>
        LifeTable.FromSurvivors(
            sex,
            new(Pujol("chile-1970", sex, "age").Select(age => (int)age)),
            Pujol("chile-1970", sex, "lx"),
            Pujol("chile-1970", sex, "ax")
        );

    public static double[] FiveYearQx(LifeTable table, int to = 80) =>
        [.. Enumerable.Range(0, to / 5).Select(i => table.ProbabilityBetween(5 * i, 5 * i + 5))];

    public static IEnumerable<WarningCode> Codes(this WarningLog warnings) => warnings.Select(warning => warning.Code);
}

/// <summary>Siler's law, with an optional hump of young adults, whose survivors have a closed form.</summary>
internal sealed record Siler(
    double Infant = 0.05,
    double Background = 0.001,
    double Senescent = 4e-5,
    double Slope = 0.092,
    double Hump = 0
)
{
    public double Survivors(double x) =>
        Math.Exp(
            -Infant * (0.8 * (1 - Math.Exp(-8 * x)) + 0.2 * (1 - Math.Exp(-0.5 * x)))
                - Background * x
                - Senescent / Slope * (Math.Exp(Slope * x) - 1)
                - Hump * (Math.Tanh((x - 24) / 6) + Math.Tanh(4)) / 2
        );

    public double PersonYears(double from, double to) =>
        Enumerable.Range(0, (int)((to - from) * 50)).Sum(i => Survivors(from + (i + 0.5) / 50)) / 50;

    public LifeTable Table(AgeGrid ages, Sex sex = Sex.Male) =>
        LifeTable.FromSurvivors(
            sex,
            ages,
            [.. ages.Ages.Select(age => 1e5 * Survivors(age) / Survivors(ages.FirstAge))],
            [
                .. ages.Ages.Select(
                    (age, i) =>
                        i == ages.Open
                            ? PersonYears(age, 140) / Survivors(age)
                            : (PersonYears(age, ages[i + 1]) - ages.Width(i) * Survivors(ages[i + 1]))
                                / (Survivors(age) - Survivors(ages[i + 1]))
                ),
            ]
        );
}

internal static class Near
{
    public static void Equal(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance) =>
        Assert.Equal(expected, actual, (one, other) => Math.Abs(one - other) <= tolerance);

    public static void Relative(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance) =>
        Assert.Equal(expected, actual, (one, other) => Math.Abs(one - other) <= tolerance * Math.Abs(one));

    public static void ObeysIdentities(LifeTable table)
    {
        for (var i = 0; i < table.Ages.Count; i++)
        {
            var (n, next) = i < table.Ages.Open ? (table.Ages.Width(i), table.Lx[i + 1]) : (0, 0);
            Assert.True(
                i == table.Ages.Open
                    ? table.Qx[i] == 1
                    : table.Qx[i] is >= 0 and < 1 && table.Ax[i] > 0 && table.Ax[i] < n
            );
            Equal(
                [table.Dx[i], table.Dx[i], table.Dx[i], table.PersonYears[i], table.Tx[i], table.Tx[i]],
                [
                    table.Lx[i] - next,
                    table.Lx[i] * table.Qx[i],
                    table.Mx[i] * table.PersonYears[i],
                    n * next + table.Ax[i] * table.Dx[i],
                    table.PersonYears.Skip(i).Sum(),
                    table.Ex[i] * table.Lx[i],
                ],
                1e-10 * table.Lx[i]
            );
        }
    }
}
