using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;
using static LifeTableApi.Domain.Models.PublishedFigures;

namespace LifeTableApi.Domain.Indirect;

/// <summary>For one group of mothers: A to D give the multiplier, and E to G the years before the census.</summary>
internal sealed record ChildMultipliers(double A, double B, double C, double D, double E, double F, double G);

/// <summary>For one group of respondents: the regression that gives their parents' survival.</summary>
internal sealed record OrphanhoodCoefficients(double A, double B, double C, double D);

/// <summary>The published figures of the indirect methods. Figures/README.md names their sources.</summary>
internal static class IndirectFigures
{
    private static readonly Dictionary<(ModelFamily, int MotherAge), ChildMultipliers> Multipliers = Rows(
            "child-multipliers"
        )
        .ToDictionary(row => (FamilyOf(row[0]), Whole(row[1])), ReadMultipliers);

    private static readonly ILookup<(ModelFamily, Sex), double[]> Levels = Rows("child-levels")
        .ToLookup(row => (FamilyOf(row[0]), SexOf(row[1])), row => Array.ConvertAll(row[3..], Number));

    private static readonly Dictionary<(ModelFamily, Sex, int Age), double> Logits = Rows("standard-logits")
        .ToDictionary(row => (FamilyOf(row[0]), SexOf(row[1]), Whole(row[2])), row => Number(row[3]));

    private static readonly Dictionary<(Parent, int RespondentAge), OrphanhoodCoefficients> Timaeus = Rows(
            "orphanhood-timaeus"
        )
        .ToDictionary(row => (Words.Parse<Parent>(row[0])!.Value, Whole(row[1])), ReadCoefficients);

    /// <summary>The age x of the q(x) that each group of mothers gives, from those aged 15–19.</summary>
    public static int[] ChildAges { get; } = [1, 2, 3, 5, 10, 15, 20];

    public static ChildMultipliers MultipliersOf(ModelFamily family, int motherAge) => Multipliers[(family, motherAge)];

    /// <summary>The probability of dying by one of <see cref="ChildAges"/> at each level, the highest first.</summary>
    public static double[] ByLevel(ModelFamily family, Sex sex, int childAge)
    {
        var column = Array.IndexOf(ChildAges, childAge);
        return [.. Levels[(family, sex)].Select(level => level[column])];
    }

    /// <summary>Y(x) = ½·ln((1 − l) / l), in the family's table whose e0 is 60.</summary>
    public static double StandardLogit(ModelFamily family, Sex sex, int age) => Logits[(family, sex, age)];

    public static OrphanhoodCoefficients CoefficientsOf(Parent parent, int respondentAge) =>
        Timaeus[(parent, respondentAge)];

    private static ChildMultipliers ReadMultipliers(string[] row) =>
        new(
            A: Number(row[3]),
            B: Number(row[4]),
            C: Number(row[5]),
            D: Number(row[6]),
            E: Number(row[7]),
            F: Number(row[8]),
            G: Number(row[9])
        );

    private static OrphanhoodCoefficients ReadCoefficients(string[] row) =>
        new(A: Number(row[3]), B: Number(row[4]), C: Number(row[5]), D: Number(row[6]));
}
