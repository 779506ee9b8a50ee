using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Construction;

/// <summary>Closes a table by a law fitted to its last closed groups, or by holding its open rate constant.</summary>
internal static class LawClosure
{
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
        var newOpenAge = openAge ?? (isConstant ? given.OpenAge : Math.Max(given.OpenAge, Closure.DefaultOpenAge));
        if (isConstant && newOpenAge == given.OpenAge)
            return new ClosedTable(table, Fit: null, ExpectancyChange: 0);

        if (newOpenAge < given.OpenAge)
        {
            table = Regrouping.Onto(table, Closure.Ages(given, newOpenAge), warnings);

            // A group that was cut in two has no observed exposure.
            if (!given.Contains(newOpenAge))
                exposure = null;
        }

        var fit = isConstant ? null : Fit(law, table, exposure, warnings);
        var closed = fit is null
            ? WithConstantTail(table, newOpenAge)
            : WithFittedTail(table, newOpenAge, fit, warnings);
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

    private static AgeGrid Tail(AgeGrid given, int openAge) => new(Closure.Ages(given, openAge).Ages[given.Open..]);

    private static LifeTable WithConstantTail(LifeTable table, int openAge)
    {
        var tail = Tail(table.Ages, openAge);
        var rates = Vectors.Of(tail.Open, _ => table.Mx[^1]);
        var ax = Vectors.Of(tail.Open, i => AxRules.ConstantHazard(rates[i], tail.Width(i)));
        return WithTail(table, tail, rates, ax, table.Ex[^1]);
    }

    public static LifeTable WithFittedTail(LifeTable table, int openAge, OldAgeFit fit, WarningLog warnings)
    {
        var tail = Tail(table.Ages, openAge);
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
