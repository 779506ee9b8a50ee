using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.Tables;

/// <summary>The checks that a demographer makes by eye on any table: Moya's on qx, Lerda's on the implied ax.</summary>
public static class Consistency
{
    // Below 30 a fall is the far side of the young-adult hump. Above 100 rates rest on a handful of people.
    private const int RisingFrom = 30,
        RisingTo = 100;
    private const double A0Tolerance = 0.15;

    public static void Check(LifeTable table, WarningLog warnings)
    {
        CheckForDeaths(table, warnings);
        CheckRising(table, warnings);
        CheckA0(table, warnings);
        CheckAx(table, warnings);
        CheckLevel(table, warnings);
    }

    private static void CheckForDeaths(LifeTable table, WarningLog warnings)
    {
        if (!table.Qx.AsSpan().Contains(0))
            return;
        var ages = table.Ages.Ages.Where((_, i) => table.Qx[i] == 0).ToArray();
        warnings.Add(
            WarningCode.NoDeaths,
            ages[0],
            $"Nobody dies in the groups that start at {ages}, so their qx is 0. In a small population, pool several years.",
            $"Nadie muere en los grupos que empiezan en {ages}, así que su qx es 0. En una población pequeña, agrupe varios años."
        );
    }

    /// <summary>Compares spans of five years or more, because single years wobble by chance.</summary>
    private static void CheckRising(LifeTable table, WarningLog warnings)
    {
        var ages = table.Ages;
        List<int>? falls = null;
        double previous = 0,
            hazard = 0;
        for (int i = 0, start = 0; i < ages.Open && ages[i] < RisingTo; i++)
        {
            hazard += Identities.CumulativeHazard(table.Qx[i]);
            var span = ages[i + 1] - ages[start];
            if (span < 5)
                continue;
            if (ages[start] >= RisingFrom && hazard / span < previous * (1 - 1e-9))
                (falls ??= []).Add(ages[start]);
            (previous, hazard, start) = (hazard / span, 0, i + 1);
        }
        if (falls is null)
            return;
        warnings.Add(
            WarningCode.QxNotRising,
            falls[0],
            $"Mortality falls with age at {falls}. Among adults it usually rises: check the input there.",
            $"La mortalidad baja con la edad a los {falls} años. En los adultos suele subir: revise los datos en esas edades."
        );
    }

    private static void CheckA0(LifeTable table, WarningLog warnings)
    {
        if (!table.Ages.SplitsInfants)
            return;
        var (a0, due) = (table.Ax[0], InfantRules.A0(InfantRule.CoaleDemeny, table.Sex, table.Mx[0]));
        var alternative = InfantRules.A0(InfantRule.AndreevKingkade, table.Sex, table.Mx[0]);
        if (Math.Abs(a0 - due) <= A0Tolerance || Math.Abs(a0 - alternative) <= A0Tolerance)
            return;
        warnings.Add(
            WarningCode.ImplausibleA0,
            0,
            $"a0 is {a0:0.###}, but a q0 of {table.Qx[0]:G4} implies about {due:0.##}. The first year's deaths and person-years don't agree.",
            $"a0 vale {a0:0.###}, pero una q0 de {table.Qx[0]:G4} implica cerca de {due:0.##}. Las defunciones y el tiempo vivido del primer año no concuerdan."
        );
    }

    private static void CheckAx(LifeTable table, WarningLog warnings)
    {
        List<int>? groups = null;
        for (var i = table.Ages.SplitsInfants ? 1 : 0; i < table.Ages.Open; i++)
        {
            if (!IsPlausible(table.Ages[i], table.Ages.Width(i), table.Ax[i], table.Mx[i]))
                (groups ??= []).Add(i);
        }
        if (groups is null)
            return;
        var (ages, values) = (groups.ConvertAll(i => table.Ages[i]), groups.ConvertAll(i => table.Ax[i]));
        warnings.Add(
            WarningCode.ImplausibleAx,
            ages[0],
            $"At ages {ages}, ax is {values:0.##}: far from where deaths usually fall within such a group.",
            $"En las edades {ages}, ax vale {values:0.##}: lejos de donde suelen caer las defunciones en un grupo así."
        );
    }

    private static bool IsPlausible(int age, int n, double a, double m)
    {
        if (m == 0)
            return true;
        if (age == 0)
            return a / n < 0.4 || n > 20;
        if (age == 1 && n > 1)
            return a / n is > 0.2 and < 0.6 || n > 10;
        return Math.Abs(a / n - Identities.ConstantHazardShare(n * m)) < (n <= 5 ? 0.2 : 0.35);
    }

    private static void CheckLevel(LifeTable table, WarningLog warnings)
    {
        var (open, openAge) = (table.Ages.Open, table.Ages.OpenAge);
        if (open > 0 && openAge is >= 50 and <= RisingTo && table.Mx[open] < table.Mx[open - 1])
        {
            warnings.Add(
                WarningCode.OpenRateLow,
                openAge,
                $"The open group's rate, {table.Mx[open]:G4}, is below that of the group before it, so e{openAge} = {table.Ex[open]:0.##} is probably too high. A closure law can replace it.",
                $"La tasa del grupo abierto, {table.Mx[open]:G4}, es menor que la del grupo anterior, así que e{openAge} = {table.Ex[open]:0.##} es probablemente excesiva. Una ley de cierre (closure) puede sustituirla."
            );
        }
        if (table.E0 is < 15 or > 100)
        {
            warnings.Add(
                WarningCode.ImplausibleE0,
                null,
                $"Life expectancy at birth is {table.E0:0.##} years, outside 15 to 100. Check the input's unit and coverage.",
                $"La esperanza de vida al nacer es de {table.E0:0.##} años, fuera de 15 a 100. Revise la unidad y la cobertura de los datos."
            );
        }
    }
}
