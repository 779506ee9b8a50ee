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
        var end = openAge ?? (law == ClosureLaw.Constant ? given.OpenAge : Math.Max(given.OpenAge, DefaultOpenAge));
        if (law == ClosureLaw.Constant && end == given.OpenAge)
            return new(table, null, 0);
        if (end < given.OpenAge)
        {
            table = Regrouping.Onto(table, new([.. given.Ages.Where(age => age < end), end]), warnings);
            if (!given.Contains(end))
                exposure = null;
        }

        var (open, from) = (table.Ages.Open, table.Ages.OpenAge);
        var fit = law == ClosureLaw.Constant ? null : OldAgeFit.Of(law, table, open, exposure);
        if (fit is null && law != ClosureLaw.Constant)
        {
            warnings.Add(
                WarningCode.ClosureFallback,
                from,
                $"The {law} law could not be fitted: the groups below {from} are too few, too young or too erratic. The open group's rate was held constant instead.",
                $"No se pudo ajustar la ley {law}: los grupos bajo {from} son muy pocos, muy jóvenes o muy erráticos. Se mantuvo constante la tasa del grupo abierto."
            );
        }

        var width = open > 0 && table.Ages.Width(open - 1) == 1 ? 1 : 5;
        var tail = new AgeGrid(
            Enumerable.Range(from, end - from + 1).Where(age => (age - from) % width == 0 || age == end)
        );
        var rates = Vectors.Of(tail.Open, i => fit?.RateAt(tail.Middle(i)) ?? table.Mx[open]);
        var ax = Vectors.Of(tail.Open, i =>
            AxRules.RisingHazard(
                rates[i],
                tail.Width(i),
                fit is null ? 0 : Math.Log(fit.RateAt(tail[i + 1]) / fit.RateAt(tail[i])) / tail.Width(i)
            )
        );
        if (fit is not null && Array.IndexOf(rates, OldAgeFit.HighestRate) is >= 0 and var capped)
        {
            warnings.Add(
                WarningCode.ClosureCapped,
                tail[capped],
                $"From age {tail[capped]} the {law} law passes {OldAgeFit.HighestRate} deaths a person-year. The rate is held there.",
                $"Desde la edad {tail[capped]} la ley {law} supera {OldAgeFit.HighestRate} defunciones por año-persona. La tasa se mantiene en ese valor."
            );
        }

        var openEx = fit?.ExpectancyAt(end) ?? table.Ex[open];
        var closed = LifeTable.FromRates(
            table.Sex,
            new([.. table.Ages.Ages[..open], .. tail.Ages]),
            [.. table.Mx[..open], .. rates, 1 / openEx],
            [.. table.Ax[..open], .. ax, openEx],
            table.Radix
        );
        return new(closed, fit, closed.Ex[0] - table.Ex[0]);
    }
}
