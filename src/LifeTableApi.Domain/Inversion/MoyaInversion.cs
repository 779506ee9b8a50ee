using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <param name="L5">Survivors to age 5, where they were free to choose.</param>
/// <param name="L5Range">The values of l5 that keep every q between 0 and 1.</param>
public sealed record LinkedSolution(LifeTable Table, double? L5, (double Low, double High)? L5Range)
{
    /// <summary>The factors with which ages 0–4 were split, if they were.</summary>
    public InfantFactors? InfantFactors { get; init; }
}

/// <summary>Moya's method: with survivors linear in each group, l(x+5) = 0.4·5Lx − l(x).</summary>
public sealed class MoyaInversion
{
    private readonly PersonYearsColumn column;
    private readonly WestPattern west;
    private readonly SurvivorChain chain;
    private readonly double f0,
        f1;

    public MoyaInversion(PersonYearsColumn input, InfantFactors? factors, WestPattern west, WarningLog warnings)
    {
        this.west = west;
        column = input.InFiveYearGroups(warnings)
            ?? throw new NoAnswerException(
                NoAnswerCode.AgesNotCovered,
                $"Moya's method needs every age 0, 5, 10… up to the open group, and got {input.Ages.Ages}. Use the method smooth.",
                $"El método de Moya requiere todas las edades 0, 5, 10… hasta el grupo abierto, y recibió {input.Ages.Ages}. Use el método smooth."
            );
        var birthRatio = column.Values.Take(UnderFive + 1).Sum() / (5 * column.Radix);
        (f0, f1) = InfantSplit.Factors(factors, column.Sex, birthRatio, west, warnings);
        chain = new(column, UnderFive, i =>
            LerdaSteps.Stationary(column.Values[i], i == 0 ? f0 : 2.5, column.Ages.Width(i))
        );
    }

    /// <summary>The group that ends at age 5.</summary>
    private int UnderFive => column.Ages.SplitsInfants ? 1 : 0;

    /// <param name="l5">Null for the smoothest.</param>
    public LinkedSolution Solve(double? l5, WarningLog warnings) => Solution(chain.Choose(l5, warnings), warnings);

    /// <summary>The paper's narrower range: the smoothest pair of l5 at which male q nowhere falls below female q.</summary>
    public static (LinkedSolution Male, LinkedSolution Female) SolveTogether(
        MoyaInversion male,
        double? maleL5,
        WarningLog maleWarnings,
        MoyaInversion female,
        double? femaleL5,
        WarningLog femaleWarnings
    )
    {
        var (men, women) = (male.chain.Choose(maleL5, maleWarnings), female.chain.Choose(femaleL5, femaleWarnings));
        var groups = Math.Min(male.column.Ages.OpenAge, female.column.Ages.OpenAge) / 5;
        var (maleOptions, femaleOptions) = (male.Options(men, maleL5 is null), female.Options(women, femaleL5 is null));

        var (best, least) = ((Men: men, Women: women), double.MaxValue);
        foreach (var his in maleOptions)
        {
            foreach (var hers in femaleOptions)
            {
                if (his.Roughness + hers.Roughness >= least)
                    break;
                if (Enumerable.Range(0, groups).All(i => his.Qx[i] >= hers.Qx[i]))
                    (best, least) = ((his.L5, hers.L5), his.Roughness + hers.Roughness);
            }
        }
        WarnOfMove(men, best.Men, maleWarnings);
        WarnOfMove(women, best.Women, femaleWarnings);
        return (male.Solution(best.Men, maleWarnings), female.Solution(best.Women, femaleWarnings));
    }

    private static void WarnOfMove(double smoothest, double chosen, WarningLog warnings)
    {
        if (chosen == smoothest)
            return;
        warnings.Add(
            WarningCode.L5Narrowed,
            5,
            $"l5 was moved from {smoothest:G7}, the smoothest, to {chosen:G7}, so that male qx stays above female qx.",
            $"l5 se movió de {smoothest:G7}, el más suave, a {chosen:G7}, para que la qx masculina no baje de la femenina."
        );
    }

    /// <summary>Values of l5 to try, smoothest first, each with its five-year q.</summary>
    private (double L5, double Roughness, double[] Qx)[] Options(double first, bool isFree) =>
        [
            .. Enumerable
                .Range(1, isFree ? 399 : 0)
                .Select(i => double.Lerp(chain.Low, chain.High, i / 400.0))
                .Prepend(first)
                .Select(l5 =>
                    (
                        l5,
                        Roughness: chain.Roughness(l5),
                        LifeTable.Probabilities([column.Radix, .. chain.Survivors(l5)[(UnderFive + 1)..]])
                    )
                )
                .OrderBy(option => option.Roughness),
        ];

    private LinkedSolution Solution(double l5, WarningLog warnings)
    {
        var (ages, lx) = (column.Ages, chain.Survivors(l5));
        var ax = Vectors.Of(ages.Count, i => i == ages.Open ? column.Values[i] / lx[i]
            : i == UnderFive ? Identities.ImpliedAx(column.Values[i], lx[i], lx[i + 1], ages.Width(i))
            : i == 0 ? f0
            : 2.5);
        var table = LifeTable.FromSurvivors(column.Sex, ages, lx, ax);
        return new(
            ages.SplitsInfants ? table : InfantSplit.Apply(table, f0, f1, west, warnings),
            l5,
            (chain.Low, chain.High)
        )
        {
            InfantFactors = new(f0, ages.SplitsInfants ? null : f1),
        };
    }
}
