using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.Tables;

/// <summary>The checks that a demographer makes by eye on any table: Moya's on qx, Lerda's on the implied ax.</summary>
public static class Consistency
{
    // Below 30 a fall is the far side of the young-adult hump. Above 100 rates rest on a handful of people.
    private const int RisingFrom = 30;
    private const int RisingTo = 100;

    // Single years wobble by chance, so mortality is compared over spans of at least this many.
    private const int ShortestSpan = 5;

    // Equal hazards can differ by this share through rounding alone.
    private const double Rounding = 1e-9;

    // Passes the gap between the infant rules, and flags the a0 that Lerda rejects.
    private const double A0Tolerance = 0.15;

    // An open group that starts younger is most of a life, and no single group is a guide to it.
    private const int YoungestCheckedOpenAge = 50;

    // Past 100 rates wobble around a plateau near 0.5 or higher. Only one far below it is a fault.
    private const double LowestCentenarianRate = 0.3;

    // A wrong unit, or a wrong column, is likelier than an e0 outside these.
    private const double LowestE0 = 15;
    private const double HighestE0 = 100;

    public static void Check(LifeTable table, WarningLog warnings)
    {
        CheckForDeaths(table, warnings);
        CheckRising(table, warnings);
        CheckA0(table, warnings);
        CheckAx(table, warnings);
        CheckOpenRate(table, warnings);
        CheckE0(table, warnings);
    }

    private static void CheckForDeaths(LifeTable table, WarningLog warnings)
    {
        if (!table.Qx.AsSpan().Contains(0))
            return;

        var ages = table.Ages.AgesWhere(group => table.Qx[group] == 0);
        warnings.Add(WarningCode.NoDeaths, ages[0], new TableMessages.GroupsWithNoDeaths(ages));
    }

    private static void CheckRising(LifeTable table, WarningLog warnings)
    {
        var ages = table.Ages;
        List<int> falls = [];
        var spanStart = ages.FirstAge;
        var spanHazard = 0.0;
        var previousYearlyHazard = 0.0;
        for (var i = 0; i < ages.Open && ages[i] < RisingTo; i++)
        {
            spanHazard += Identities.CumulativeHazard(table.Qx[i]);
            var years = ages[i + 1] - spanStart;
            if (years < ShortestSpan)
                continue;

            var yearlyHazard = spanHazard / years;
            if (spanStart >= RisingFrom && yearlyHazard < previousYearlyHazard * (1 - Rounding))
                falls.Add(spanStart);

            previousYearlyHazard = yearlyHazard;
            spanStart = ages[i + 1];
            spanHazard = 0;
        }

        if (falls.Count > 0)
            warnings.Add(WarningCode.QxNotRising, falls[0], new TableMessages.AdultMortalityFalls(falls));
    }

    /// <summary>Lerda's test: a0 must be near what the level of infant mortality implies, by either rule.</summary>
    private static void CheckA0(LifeTable table, WarningLog warnings)
    {
        if (!table.Ages.SplitsInfants)
            return;

        var a0 = table.Ax[0];
        var byCoaleDemeny = InfantAx.CoaleDemenyA0(table.Sex, table.Mx[0]);
        var byAndreevKingkade = InfantAx.AndreevKingkadeA0(table.Sex, table.Mx[0]);
        if (Math.Abs(a0 - byCoaleDemeny) <= A0Tolerance || Math.Abs(a0 - byAndreevKingkade) <= A0Tolerance)
            return;

        warnings.Add(WarningCode.ImplausibleA0, 0, new TableMessages.ImplausibleA0(a0, table.Qx[0], byCoaleDemeny));
    }

    private static void CheckAx(LifeTable table, WarningLog warnings)
    {
        List<int> ages = [];
        List<double> values = [];
        var firstAfterInfancy = table.Ages.SplitsInfants ? 1 : 0;
        for (var i = firstAfterInfancy; i < table.Ages.Open; i++)
        {
            if (IsPlausible(table.Ages[i], table.Ages.Width(i), table.Ax[i], table.Mx[i]))
                continue;

            ages.Add(table.Ages[i]);
            values.Add(table.Ax[i]);
        }

        if (ages.Count > 0)
            warnings.Add(WarningCode.ImplausibleAx, ages[0], new TableMessages.ImplausibleAx(ages, values));
    }

    /// <summary>Rules of thumb on a / n, the share of its group that is lived by those who die in it.</summary>
    private static bool IsPlausible(int age, int n, double a, double m)
    {
        if (m == 0)
            return true;

        var share = a / n;

        // Children die early in their group, unless it is wide enough to take in adults.
        if (age == 0)
            return share < 0.4 || n > 20;
        if (age == 1 && n > 1)
            return share is > 0.2 and < 0.6 || n > 10;

        // Elsewhere the hazard changes little within a group, though more within a wide one.
        var tolerance = n <= 5 ? 0.2 : 0.35;
        return Math.Abs(share - Identities.ConstantHazardShare(n * m)) < tolerance;
    }

    private static void CheckOpenRate(LifeTable table, WarningLog warnings)
    {
        var openAge = table.Ages.OpenAge;
        if (table.Ages.Open == 0 || openAge < YoungestCheckedOpenAge)
            return;

        var lowestOrdinary = openAge > RisingTo ? Math.Min(table.Mx[^2], LowestCentenarianRate) : table.Mx[^2];
        if (table.Mx[^1] < lowestOrdinary)
        {
            warnings.Add(
                WarningCode.OpenRateLow,
                openAge,
                new TableMessages.OpenRateLow(table.Mx[^1], openAge, table.Ex[^1])
            );
        }
    }

    private static void CheckE0(LifeTable table, WarningLog warnings)
    {
        if (table.E0 is < LowestE0 or > HighestE0)
        {
            warnings.Add(
                WarningCode.ImplausibleE0,
                null,
                new TableMessages.ImplausibleE0(table.Ex[0], LowestE0, HighestE0)
            );
        }
    }
}
