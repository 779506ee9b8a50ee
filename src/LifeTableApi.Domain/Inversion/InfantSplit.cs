using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <summary>The years lived in their group by those who die at age 0 (F0) and at 1–4 (F1).</summary>
public sealed record InfantFactors(double? F0, double? F1);

/// <summary>Moya's split of ages 0–4 into 0 and 1–4. It keeps 5L0, since the ratios fix e0.</summary>
public static class InfantSplit
{
    /// <summary>Splits an abridged table's first five years again, with given factors.</summary>
    public static LifeTable Redo(LifeTable table, InfantFactors factors, WestPattern west, WarningLog warnings)
    {
        var merged = table.Merge(new(table.Ages.Ages.Where(age => age is 0 or >= 5)));
        var (f0, f1) = Factors(factors, table.Sex, merged.PersonYears[0] / (5 * merged.Radix), west, warnings);
        return Apply(merged, f0, f1, west, warnings);
    }

    /// <summary>The caller's factors, with Moya's table 1 for any left out.</summary>
    internal static (double F0, double F1) Factors(
        InfantFactors? given,
        Sex sex,
        double birthRatio,
        WestPattern west,
        WarningLog warnings
    )
    {
        var (f0, f1, held) = west.InfantFactors(sex, birthRatio);
        if (held && given?.F0 is null)
        {
            warnings.Add(
                WarningCode.InfantFactorsHeld,
                0,
                $"A birth ratio of {birthRatio:0.#####} lies beyond the 24 West levels, so the infant factors are those of the nearest one.",
                $"Una relación al nacimiento de {birthRatio:0.#####} queda fuera de los 24 niveles Oeste, así que los factores infantiles son los del más cercano."
            );
        }
        return (given?.F0 ?? f0, given?.F1 ?? f1);
    }

    internal static LifeTable Apply(LifeTable table, double f0, double f1, WestPattern west, WarningLog warnings)
    {
        var (l0, l5) = (table.Lx[0], table.Lx[1]);
        var l1 = (table.PersonYears[0] - f0 * l0 - (4 - f1) * l5) / (1 - f0 + f1);
        if (!(l1 > l5 && l1 < l0))
        {
            // Deaths under five must still average the table's ax, which bounds the share that infants can have.
            var a = table.Ax[0];
            var share = Math.Clamp(
                west.InfantShare(table.Sex, table.Qx[0]),
                1 - a / 2,
                Math.Max(1 - a / 2, (5 - a) / 5)
            );
            share = Math.Min(share, (5 - a) / 4.1);
            var (earliest, usual, latest) = (1 - share, share * f0 + (1 - share) * (1 + f1), share + 5 * (1 - share));
            (f0, f1) =
                a < usual
                    ? (f0 * (a - earliest) / (usual - earliest), f1 * (a - earliest) / (usual - earliest))
                    : (
                        double.Lerp(f0, 1, (a - usual) / (latest - usual)),
                        double.Lerp(f1, 4, (a - usual) / (latest - usual))
                    );
            warnings.Add(
                WarningCode.InfantSplitFallback,
                0,
                $"The infant factors give l1 = {l1:G7}, outside l5 to l0. Infants were given {share:0%} of deaths under five instead, as near the West share as 5L0 allows. Don't quote this q0.",
                $"Los factores infantiles dan l1 = {l1:G7}, fuera de l5 a l0. Se asignó al primer año el {share:0%} de las defunciones de menores de cinco, lo más cerca del patrón Oeste que permite 5L0. No cite esta q0."
            );
            l1 = l0 - share * (l0 - l5);
        }
        return LifeTable.FromSurvivors(
            table.Sex,
            new([0, 1, .. table.Ages.Ages[1..]]),
            [l0, l1, .. table.Lx[1..]],
            [f0, f1, .. table.Ax[1..]]
        );
    }
}
