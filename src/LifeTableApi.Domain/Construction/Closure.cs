using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Construction;

/// <summary>A table after closure. Fit is null under the constant law, whether asked for or fallen back on.</summary>
/// <param name="ExpectancyChange">What closure did to life expectancy at the first age, in years.</param>
public sealed record ClosedTable(LifeTable Table, OldAgeFit? Fit, double ExpectancyChange);

/// <summary>Replaces a table's open group by a law of old-age mortality, up to a new open age.</summary>
public static class Closure
{
    public const int DefaultOpenAge = 110;

    /// <param name="exposure">Person-years observed in each group, when the table was built from counts.</param>
    public static ClosedTable Apply(
        LifeTable table,
        ClosureLaw law,
        int? openAge,
        IReadOnlyList<double>? exposure,
        WarningLog warnings
    )
    {
        var given = table.Ages;
        var isConstant = law == ClosureLaw.Constant;
        var newOpenAge = openAge ?? (isConstant ? given.OpenAge : Math.Max(given.OpenAge, DefaultOpenAge));
        if (isConstant && newOpenAge == given.OpenAge)
            return new ClosedTable(table, Fit: null, ExpectancyChange: 0);

        if (newOpenAge < given.OpenAge)
        {
            var shorter = new AgeGrid([.. given.Ages.Where(age => age < newOpenAge), newOpenAge]);
            table = Regrouping.Onto(table, shorter, warnings);

            // A group that was cut in two has no observed exposure.
            if (!given.Contains(newOpenAge))
                exposure = null;
        }

        var fit = isConstant ? null : Fit(law, table, exposure, warnings);
        var tail = TailAges(table.Ages, newOpenAge);
        var closed = fit is null ? WithConstantTail(table, tail) : WithFittedTail(table, tail, fit, warnings);
        return new ClosedTable(closed, fit, closed.Ex[0] - table.Ex[0]);
    }

    private static OldAgeFit? Fit(ClosureLaw law, LifeTable table, IReadOnlyList<double>? exposure, WarningLog warnings)
    {
        var fit = OldAgeFitter.Fit(law, table, exposure);
        var openAge = table.Ages.OpenAge;
        if (fit is null)
            warnings.Add(WarningCode.ClosureFallback, openAge, new ConstructionMessages.LawNotFitted(law, openAge));

        return fit;
    }

    /// <summary>Single years after single years, and otherwise groups of five.</summary>
    private static AgeGrid TailAges(AgeGrid given, int newOpenAge)
    {
        var width = given.Open > 0 && given.Width(given.Open - 1) == 1 ? 1 : 5;
        var years = AgeGrid.SingleYears(newOpenAge, given.OpenAge).Ages;
        return new AgeGrid(years.Where(age => (age - given.OpenAge) % width == 0 || age == newOpenAge));
    }

    private static LifeTable WithConstantTail(LifeTable table, AgeGrid tail)
    {
        var rates = Vectors.Of(tail.Open, _ => table.Mx[^1]);
        var ax = Vectors.Of(tail.Open, i => AxRules.ConstantHazard(rates[i], tail.Width(i)));
        return WithTail(table, tail, rates, ax, table.Ex[^1]);
    }

    private static LifeTable WithFittedTail(LifeTable table, AgeGrid tail, OldAgeFit fit, WarningLog warnings)
    {
        double LogSlope(int i) => Math.Log(fit.RateAt(tail[i + 1]) / fit.RateAt(tail[i])) / tail.Width(i);

        var rates = Vectors.Of(tail.Open, i => fit.RateAt(tail.Middle(i)));
        var ax = Vectors.Of(tail.Open, i => AxRules.RisingHazard(rates[i], tail.Width(i), LogSlope(i)));

        var firstCapped = Array.IndexOf(rates, OldAgeFit.HighestRate);
        if (firstCapped >= 0)
        {
            var age = tail[firstCapped];
            warnings.Add(
                WarningCode.ClosureCapped,
                age,
                new ConstructionMessages.LawCapped(age, fit.Law, OldAgeFit.HighestRate)
            );
        }

        return WithTail(table, tail, rates, ax, fit.ExpectancyAt(tail.OpenAge));
    }

    private static LifeTable WithTail(LifeTable table, AgeGrid tail, double[] rates, double[] ax, double openEx)
    {
        var ages = new AgeGrid([.. table.Ages.Ages[..^1], .. tail.Ages]);
        double[] allRates = [.. table.Mx[..^1], .. rates, 1 / openEx];
        double[] allAx = [.. table.Ax[..^1], .. ax, openEx];
        return LifeTable.FromRates(table.Sex, ages, allRates, allAx, table.Radix);
    }
}
