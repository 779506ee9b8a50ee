using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <summary>The years lived in their group by those who die at age 0 (F0) and at 1–4 (F1).</summary>
public sealed record InfantFactors(double? F0, double? F1);

/// <summary>Moya's 1f0 and 4f1, once both are known.</summary>
internal readonly record struct SplitFactors(double F0, double F1);

/// <summary>Moya's split of ages 0–4 into 0 and 1–4. It keeps 5L0, since the ratios fix e0.</summary>
public static class InfantSplit
{
    /// <summary>Splits an abridged table's first five years again, with given factors.</summary>
    public static LifeTable Redo(LifeTable table, InfantFactors factors, WestPattern west, WarningLog warnings)
    {
        var unsplitAges = new AgeGrid(table.Ages.Ages.Where(age => age is 0 or >= 5));
        var unsplit = table.Merge(unsplitAges);
        var birthRatio = unsplit.PersonYears[0] / (5 * unsplit.Radix);
        var completed = CompleteFactors(factors, table.Sex, birthRatio, west, warnings);
        return Apply(unsplit, completed, west, warnings);
    }

    /// <summary>The caller's factors, with Moya's table 1 for any left out.</summary>
    /// <param name="birthRatio">5Pb = 5L0 / (5·l0), by which the table is entered.</param>
    internal static SplitFactors CompleteFactors(
        InfantFactors? given,
        Sex sex,
        double birthRatio,
        WestPattern west,
        WarningLog warnings
    )
    {
        var published = west.InfantFactors(sex, birthRatio);
        if (published.Held && given?.F0 is null)
            warnings.Add(WarningCode.InfantFactorsHeld, age: 0, new InversionMessages.BirthRatioBeyondWest(birthRatio));

        return new SplitFactors(given?.F0 ?? published.F0, given?.F1 ?? published.F1);
    }

    /// <param name="table">Its first group is 0–4.</param>
    internal static LifeTable Apply(LifeTable table, SplitFactors factors, WestPattern west, WarningLog warnings)
    {
        var l0 = table.Lx[0];
        var l5 = table.Lx[1];
        var (f0, f1) = factors;

        // Moya: 1L0 = f0·l0 + (1 − f0)·l1 and 4L1 = f1·l1 + (4 − f1)·l5 add up to 5L0. Solved for l1:
        var l1 = (table.PersonYears[0] - f0 * l0 - (4 - f1) * l5) / (1 - f0 + f1);
        if (l1 > l5 && l1 < l0)
            return WithAgeOne(table, l1, factors);

        // The paper has no answer to this case. Infants take a share of the deaths, and the factors give way.
        var share = FeasibleInfantShare(table, west);
        var warning = new InversionMessages.InfantFactorsGiveImpossibleL1(l1, share);
        warnings.Add(WarningCode.InfantSplitFallback, age: 0, warning);

        var l1FromShare = l0 - share * (l0 - l5);
        return WithAgeOne(table, l1FromShare, FactorsThatKeepAx(factors, share, table.Ax[0]));
    }

    /// <summary>
    /// The West share s of deaths under five that fall in the first year, as nearly as the table's a = 5a0 allows.
    /// Since a = s·f0 + (1 − s)·(1 + f1), with f0 in 0–1 and f1 in 0–4, s must lie between 1 − a and (5 − a)/4.
    /// It is held well inside those bounds, at which the factors would reach the ends of their groups.
    /// </summary>
    private static double FeasibleInfantShare(LifeTable table, WestPattern west)
    {
        var a = table.Ax[0];
        var least = 1 - a / 2;
        var most = (5 - a) / 5;
        return Math.Clamp(west.InfantShare(table.Sex, table.Qx[0]), least, most);
    }

    /// <summary>Moves both factors toward the start of their groups, or the end, until 5a0 comes out as a.</summary>
    private static SplitFactors FactorsThatKeepAx(SplitFactors factors, double share, double a)
    {
        var (f0, f1) = factors;

        // The mean age at death under five: with factors of 0 and 0, with those given, and with 1 and 4.
        var earliest = 1 - share;
        var unmoved = share * f0 + (1 - share) * (1 + f1);
        var latest = share + 5 * (1 - share);

        if (a < unmoved)
        {
            var wanted = a - earliest;
            var present = unmoved - earliest;
            return new SplitFactors(f0 * wanted / present, f1 * wanted / present);
        }

        var towardEnd = (a - unmoved) / (latest - unmoved);
        return new SplitFactors(double.Lerp(f0, 1, towardEnd), double.Lerp(f1, 4, towardEnd));
    }

    private static LifeTable WithAgeOne(LifeTable table, double l1, SplitFactors factors)
    {
        var ages = new AgeGrid([0, 1, .. table.Ages.Ages[1..]]);
        return LifeTable.FromSurvivors(
            table.Sex,
            ages,
            lx: [table.Lx[0], l1, .. table.Lx[1..]],
            ax: [factors.F0, factors.F1, .. table.Ax[1..]]
        );
    }
}
