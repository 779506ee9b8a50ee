using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <summary>
/// Moya's method: adopt an l5, find every later l from it with survivors linear in each group, and split ages 0–4.
/// From <i>Estimación de una tabla de mortalidad a partir de relaciones de sobrevivencias quinquenales</i> (CELADE).
/// </summary>
public sealed class MoyaInversion
{
    // Where survivors fall in a straight line, those who die live half of a five-year group.
    private const double LinearAx = 2.5;

    private readonly PersonYearsColumn column;
    private readonly WestPattern west;
    private readonly SplitFactors infantFactors;
    private readonly SurvivorChain chain;

    public MoyaInversion(PersonYearsColumn input, InfantFactors? factors, WestPattern west, WarningLog warnings)
    {
        this.west = west;
        column = input.InFiveYearGroups(warnings) ?? throw AgesNotCovered(input.Ages);

        // 5Pb = 5L0 / (5·l0)
        var underFive = column.Values.Take(GroupEndingAtFive + 1).Sum();
        var birthRatio = underFive / (5 * column.Radix);
        infantFactors = InfantSplit.CompleteFactors(factors, column.Sex, birthRatio, west, warnings);

        chain = new SurvivorChain(column, freeGroup: GroupEndingAtFive, StepAcross);
    }

    private AgeGrid Ages => column.Ages;

    private int GroupEndingAtFive => Ages.SplitsInfants ? 1 : 0;

    /// <param name="l5">Null for the smoothest.</param>
    public LinkedSolution Solve(double? l5, WarningLog warnings)
    {
        var chosen = L5Choice.Choose(chain, l5, warnings);
        return Solution(chosen, warnings);
    }

    /// <summary>
    /// The paper's narrower range: the smoothest pair of l5 at which male q nowhere falls below female q.
    /// An l5 that is given stays as it is.
    /// </summary>
    public static (LinkedSolution Male, LinkedSolution Female) SolveTogether(
        MoyaInversion male,
        double? maleL5,
        WarningLog maleWarnings,
        MoyaInversion female,
        double? femaleL5,
        WarningLog femaleWarnings
    )
    {
        var maleAlone = male.ChooseAlone(maleL5, maleWarnings);
        var femaleAlone = female.ChooseAlone(femaleL5, femaleWarnings);

        var together = L5Pairing.Smoothest(maleAlone, femaleAlone);
        WarnOfMove(maleAlone.L5, together.Male, maleWarnings);
        WarnOfMove(femaleAlone.L5, together.Female, femaleWarnings);

        var maleSolution = male.Solution(together.Male, maleWarnings);
        var femaleSolution = female.Solution(together.Female, femaleWarnings);
        return (maleSolution, femaleSolution);
    }

    private static NoAnswerException AgesNotCovered(AgeGrid given) =>
        new(NoAnswerCode.AgesNotCovered, new InversionMessages.MoyaLacksAges(given.Ages));

    private static void WarnOfMove(double smoothest, double chosen, WarningLog warnings)
    {
        if (chosen != smoothest)
            warnings.Add(WarningCode.L5Narrowed, age: 5, new InversionMessages.L5MovedForOtherSex(smoothest, chosen));
    }

    private L5OfOneSex ChooseAlone(double? given, WarningLog warnings) =>
        new(chain, L5Choice.Choose(chain, given, warnings), MayMove: given is null);

    /// <summary>
    /// l(x+5) = 0.4·5Lx − l(x), which is Lerda's IV.7 with a = 2.5. Where the input has 1L0, the same formula with
    /// a = f0 solves Moya's 1L0 = f0·l0 + (1 − f0)·l1.
    /// </summary>
    private SurvivorStep StepAcross(int group) =>
        LerdaSteps.Stationary(column.Values[group], a: AssumedAx(group), n: Ages.Width(group));

    /// <summary>For a closed group other than the one that ends at age 5.</summary>
    private double AssumedAx(int group) => group == 0 ? infantFactors.F0 : LinearAx;

    private LinkedSolution Solution(double l5, WarningLog warnings)
    {
        var lx = chain.Survivors(l5);
        var ax = Vectors.Of(Ages.Count, group => TableAx(group, lx));
        var table = LifeTable.FromSurvivors(column.Sex, Ages, lx, ax);

        // An input that splits infants has its own 4L1, and so no use for f1.
        double? usedF1 = null;
        if (!Ages.SplitsInfants)
        {
            table = InfantSplit.Apply(table, infantFactors, west, warnings);
            usedF1 = infantFactors.F1;
        }

        return new LinkedSolution(table, l5, (chain.LowestL5, chain.HighestL5))
        {
            InfantFactors = new InfantFactors(infantFactors.F0, usedF1),
        };
    }

    /// <summary>The ax with which the table gives back the input's person-years.</summary>
    private double TableAx(int group, double[] lx)
    {
        var personYears = column.Values[group];

        // ex = Tx / lx
        if (group == Ages.Open)
            return personYears / lx[group];

        if (group == GroupEndingAtFive)
            return Identities.ImpliedAx(personYears, lx[group], lx[group + 1], Ages.Width(group));

        return AssumedAx(group);
    }
}
