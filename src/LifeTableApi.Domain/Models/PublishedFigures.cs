using System.Globalization;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Models;

/// <summary>The figures compiled into this library. Figures/README.md names their sources.</summary>
public static class PublishedFigures
{
    public static ModelCoefficients Coefficients { get; } =
        new(
            [
                .. Rows("west-separation-factors")
                    .Select(r => new WestFactors(SexOf(r[0]), Whole(r[1]), Number(r[2]), Number(r[3]), Number(r[4]))),
            ],
            [
                .. Rows("coale-demeny-levels")
                    .Select(r => new CoaleDemenyLevel(FamilyOf(r[0]), SexOf(r[1]), Whole(r[2]), Number(r[3]))),
            ],
            [
                .. Rows("coale-demeny-regressions")
                    .Select(r => new CoaleDemenyRegression(
                        FamilyOf(r[0]),
                        SexOf(r[1]),
                        Whole(r[2]),
                        Number(r[3]),
                        Number(r[4]),
                        Number(r[5]),
                        Number(r[6])
                    )),
            ],
            [
                .. Rows("un-1982-patterns")
                    .SelectMany(r =>
                        Enumerable
                            .Range(0, 5)
                            .Select(column => new UnPattern(
                                ModelFamily.UnLatinAmerican + column,
                                SexOf(r[0]),
                                Whole(r[1]),
                                Number(r[2 + column]),
                                Number(r[7])
                            ))
                    ),
            ],
            [
                .. Rows("log-quadratic")
                    .Select(r => new LogQuadraticTerms(
                        SexOf(r[0]),
                        Whole(r[1]),
                        Number(r[2]),
                        Number(r[3]),
                        Number(r[4]),
                        Number(r[5])
                    )),
            ]
        );

    /// <summary>Pujol's limit table for males or for females.</summary>
    public static LifeTable Celade1982(Sex sex)
    {
        var rows = Rows("celade-1982").FindAll(row => SexOf(row[0]) == sex);
        return LifeTable.FromSurvivors(
            sex,
            new(rows.Select(row => Whole(row[1]))),
            [.. rows.Select(row => Number(row[2]))],
            [.. rows.Select(row => Number(row[3]))]
        );
    }

    /// <summary>Brass's general standard in single years. It is published as logits alone, so its ax are ours.</summary>
    public static LifeTable BrassGeneral()
    {
        double[] lx =
        [
            LifeTable.DefaultRadix,
            .. Rows("brass-general-standard")
                .Select(row => LifeTable.DefaultRadix * Identities.Surviving(Number(row[1]))),
        ];
        var hazards = Vectors.Of(lx.Length - 1, i => Math.Log(lx[i] / lx[i + 1]));
        double[] ax =
        [
            InfantRules.A0(InfantRule.CoaleDemeny, Sex.Both, hazards[0]),
            .. hazards[1..].Select(Identities.ConstantHazardShare),
            1 / hazards[^1],
        ];
        return LifeTable.FromSurvivors(Sex.Both, AgeGrid.SingleYears(lx.Length - 1), lx, ax);
    }

    internal static List<string[]> Rows(string name)
    {
        using var reader = new StreamReader(typeof(PublishedFigures).Assembly.GetManifestResourceStream(name)!);
        return
        [
            .. reader
                .ReadToEnd()
                .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                .Skip(1)
                .Select(line => line.Split(',')),
        ];
    }

    internal static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    internal static Sex SexOf(string word) => Enum.Parse<Sex>(word, ignoreCase: true);

    private static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private static ModelFamily FamilyOf(string word) => Enum.Parse<ModelFamily>(word, ignoreCase: true);
}
