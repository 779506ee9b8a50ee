using LifeTableApi.Domain.Closing;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Construction;

/// <summary>One sex's table before its closure.</summary>
/// <param name="Warnings">Takes what closing this table changes or finds doubtful.</param>
public sealed record TableToClose(LifeTable Table, OpenGroupEvidence Evidence, WarningLog Warnings);

public sealed record ClosedPair(ClosedTable Male, ClosedTable Female);

/// <summary>
/// Closes a male and a female table at one open age, with no male rate below the female one from the male table's own
/// open age on. Kannisto's law is fitted to both at once; any other closure is applied to each.
/// </summary>
public static class PairClosure
{
    // Equal rates can differ by this share through rounding alone.
    private const double Rounding = 1e-9;

    /// <param name="openAge">By default the older of the two tables', and at least 110 for a fitted law.</param>
    public static ClosedPair Close(TableToClose male, TableToClose female, ClosureLaw law, int? openAge)
    {
        var olderOpenAge = Math.Max(male.Table.Ages.OpenAge, female.Table.Ages.OpenAge);
        var isFitted = law is not (ClosureLaw.Constant or ClosureLaw.Automatic);
        var newOpenAge = openAge ?? (isFitted ? Math.Max(olderOpenAge, Closure.DefaultOpenAge) : olderOpenAge);

        return law == ClosureLaw.Kannisto
            ? WithOneSlope(male, female, newOpenAge)
            : EachAlone(male, female, law, newOpenAge);
    }

    private static ClosedPair EachAlone(TableToClose male, TableToClose female, ClosureLaw law, int openAge)
    {
        var men = Closure.Close(male.Table, male.Evidence, law, openAge, male.Warnings);
        var women = Closure.Close(female.Table, female.Evidence, law, openAge, female.Warnings);
        return new ClosedPair(HeldAbove(women.Table, men, male), women);
    }

    private static ClosedPair WithOneSlope(TableToClose male, TableToClose female, int openAge)
    {
        var maleTable = EndingBy(openAge, male);
        var femaleTable = EndingBy(openAge, female);
        if (CoherentKannisto.Fit(maleTable.Ages, maleTable.Mx, femaleTable.Ages, femaleTable.Mx) is not { } curves)
        {
            WarnOfFallback(male);
            WarnOfFallback(female);
            return EachAlone(male, female, ClosureLaw.Constant, openAge);
        }

        WarnOfAgesLeftOut(curves.MaleAgesLeftOut, male.Warnings);
        WarnOfAgesLeftOut(curves.FemaleAgesLeftOut, female.Warnings);

        var women = Continued(femaleTable, curves.Female, openAge);
        var men = HeldAbove(women.Table, Continued(maleTable, curves.MaleAsFitted, openAge), male);
        return new ClosedPair(BesideEstimate(men, male), BesideEstimate(women, female));
    }

    private static LifeTable EndingBy(int openAge, TableToClose given)
    {
        var table = given.Table;
        return openAge < table.Ages.OpenAge
            ? Regrouping.Onto(table, Closure.Ages(table.Ages, openAge), given.Warnings)
            : table;
    }

    private static ClosedTable Continued(LifeTable table, OldAgeFit curve, int openAge)
    {
        // Kannisto's rates stay below 1, so none is ever capped and there is nothing to warn of.
        var closed = LawClosure.WithFittedTail(table, openAge, curve, warnings: []);
        return new ClosedTable(closed, curve, closed.Ex[0] - table.Ex[0]);
    }

    /// <summary>Gives the female row to each male group of the closure in which men would die less.</summary>
    private static ClosedTable HeldAbove(LifeTable female, ClosedTable closed, TableToClose given)
    {
        var male = closed.Table;
        var fromAge = Math.Max(Math.Min(given.Table.Ages.OpenAge, male.Ages.OpenAge), female.Ages.FirstAge);
        var compared = new AgeGrid(male.Ages.Ages.Where(age => age >= fromAge));
        var women = Regrouping.Onto(female, compared, warnings: []);

        double[] mx = [.. male.Mx];
        double[] ax = [.. male.Ax];
        List<int> heldAges = [];
        for (var i = 0; i < compared.Count; i++)
        {
            var group = male.Ages.IndexOf(compared[i]);
            if (mx[group] >= women.Mx[i] * (1 - Rounding))
                continue;

            mx[group] = women.Mx[i];
            ax[group] = women.Ax[i];
            heldAges.Add(compared[i]);
        }

        if (heldAges.Count == 0)
            return closed;

        var held = LifeTable.FromRates(male.Sex, male.Ages, mx, ax, male.Radix);
        var yearsLost = male.Ex[0] - held.Ex[0];
        var message = new PairClosureMessages.MaleRatesHeld(heldAges, male.Ages.FirstAge, yearsLost);
        given.Warnings.Add(WarningCode.MaleRatesHeld, heldAges[0], message);
        return closed with { Table = held, ExpectancyChange = closed.ExpectancyChange - yearsLost };
    }

    private static ClosedTable BesideEstimate(ClosedTable closed, TableToClose given)
    {
        var estimate = OpenGroupEstimate.Of(given.Table, given.Evidence);
        var bias = OpenGroupBias.Find(given.Table, given.Evidence, estimate, closed);
        if (bias is not null)
            given.Warnings.Add(WarningCode.OpenGroupBiased, given.Table.Ages.OpenAge, bias);

        return closed with
        {
            Estimate = estimate,
            IsBiased = bias is not null,
        };
    }

    private static void WarnOfFallback(TableToClose given) =>
        given.Warnings.Add(
            WarningCode.ClosureFallback,
            given.Table.Ages.OpenAge,
            new PairClosureMessages.NoSharedSlope()
        );

    private static void WarnOfAgesLeftOut(IReadOnlyList<int> ages, WarningLog warnings)
    {
        if (ages.Count > 0)
            warnings.Add(WarningCode.GroupsNotFitted, ages[0], new PairClosureMessages.GroupsHaveNoLogit(ages));
    }
}
