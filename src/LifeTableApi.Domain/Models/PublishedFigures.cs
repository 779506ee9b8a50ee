using System.Globalization;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Models;

/// <summary>The figures compiled into this library. Figures/README.md names their sources.</summary>
public static class PublishedFigures
{
    public static ModelCoefficients Coefficients { get; } =
        new(
            Rows("west-separation-factors").ConvertAll(ReadWestFactors),
            Rows("coale-demeny-levels").ConvertAll(ReadCoaleDemenyLevel),
            Rows("coale-demeny-regressions").ConvertAll(ReadCoaleDemenyRegression),
            [.. Rows("un-1982-patterns").SelectMany(ReadUnPatterns)],
            Rows("log-quadratic").ConvertAll(ReadLogQuadraticTerms)
        );

    /// <summary>Pujol's limit table for males or for females.</summary>
    public static LifeTable Celade1982(Sex sex)
    {
        var rows = Rows("celade-1982").FindAll(row => SexOf(row[0]) == sex);
        var ages = new AgeGrid(rows.Select(row => Whole(row[1])));
        double[] lx = [.. rows.Select(row => Number(row[2]))];
        double[] ax = [.. rows.Select(row => Number(row[3]))];
        return LifeTable.FromSurvivors(sex, ages, lx, ax);
    }

    /// <summary>
    /// Brass's general standard in single years. It is published as logits alone, so its ax are ours.
    /// </summary>
    public static LifeTable BrassGeneral()
    {
        var logits = Rows("brass-general-standard").Select(row => Number(row[1]));
        double[] lx =
        [
            LifeTable.DefaultRadix,
            .. logits.Select(logit => LifeTable.DefaultRadix * Identities.Surviving(logit)),
        ];
        var ages = AgeGrid.SingleYears(lx.Length - 1);

        var hazards = Vectors.Of(ages.Open, i => Math.Log(lx[i] / lx[i + 1]));
        var a0 = InfantAx.CoaleDemenyA0(Sex.Both, hazards[0]);
        var openEx = 1 / hazards[^1];
        double[] ax = [a0, .. hazards[1..].Select(Identities.ConstantHazardShare), openEx];
        return LifeTable.FromSurvivors(Sex.Both, ages, lx, ax);
    }

    /// <summary>The cells of a file in Figures/, without its header.</summary>
    internal static List<string[]> Rows(string name)
    {
        using var reader = new StreamReader(typeof(PublishedFigures).Assembly.GetManifestResourceStream(name)!);
        var lines = reader
            .ReadToEnd()
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return [.. lines.Skip(1).Select(line => line.Split(','))];
    }

    internal static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    internal static Sex SexOf(string word) => Enum.Parse<Sex>(word, ignoreCase: true);

    internal static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    internal static ModelFamily FamilyOf(string word) => Words.Parse<ModelFamily>(word)!.Value;

    private static WestFactors ReadWestFactors(string[] row) =>
        new(
            SexOf(row[0]),
            Level: Whole(row[1]),
            UnderFivePersonYears: Number(row[2]),
            F0: Number(row[3]),
            F1: Number(row[4])
        );

    private static CoaleDemenyLevel ReadCoaleDemenyLevel(string[] row) =>
        new(FamilyOf(row[0]), SexOf(row[1]), Level: Whole(row[2]), E10: Number(row[3]));

    private static CoaleDemenyRegression ReadCoaleDemenyRegression(string[] row) =>
        new(
            FamilyOf(row[0]),
            SexOf(row[1]),
            Age: Whole(row[2]),
            A: Number(row[3]),
            B: Number(row[4]),
            LogA: Number(row[5]),
            LogB: Number(row[6])
        );

    /// <summary>A row holds the five patterns side by side, in the order of <see cref="ModelFamily"/>.</summary>
    private static IEnumerable<UnPattern> ReadUnPatterns(string[] row)
    {
        var sex = SexOf(row[0]);
        var age = Whole(row[1]);
        var logits = row[2..7].Select(Number);
        var firstComponent = Number(row[7]);
        return logits.Select(
            (logit, i) => new UnPattern(ModelFamily.UnLatinAmerican + i, sex, age, logit, firstComponent)
        );
    }

    private static LogQuadraticTerms ReadLogQuadraticTerms(string[] row) =>
        new(
            SexOf(row[0]),
            Age: Whole(row[1]),
            A: Number(row[2]),
            B: Number(row[3]),
            C: Number(row[4]),
            V: Number(row[5])
        );
}
