using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

public sealed record LerdaOptions
{
    /// <summary>The population's separation factors, on the input's groups. Null entries are left to Greville's rule.</summary>
    public IReadOnlyList<double?>? Ax { get; init; }

    /// <summary>Yearly growth in each of the input's groups; null for a stationary population.</summary>
    public IReadOnlyList<double>? GrowthRates { get; init; }

    public LerdaFormula Formula { get; init; }

    /// <summary>Takes the place of the ax of the group that ends at age 5.</summary>
    public double? L5 { get; init; }

    public InfantFactors? InfantFactors { get; init; }
}

/// <summary>Lerda's method: survivors from person-years through separation factors.</summary>
public sealed class LerdaInversion
{
    private readonly PersonYearsColumn column;
    private readonly LerdaOptions options;
    private readonly AgeGrid ages;
    private readonly int? freeGroup;

    private LerdaInversion(PersonYearsColumn column, LerdaOptions options)
    {
        (this.column, this.options, ages) = (column, options, column.Ages);
        var group = Math.Max(0, ages.IndexOf(5) - 1);
        freeGroup = options.Ax?[group] is null ? group : null;
    }

    public static LinkedSolution Solve(
        PersonYearsColumn column,
        LerdaOptions options,
        WestPattern west,
        WarningLog warnings
    )
    {
        column.Ages.Require(options.Ax, "ax", a => a is null or > 0);
        column.Ages.Require(options.GrowthRates, "growthRates", double.IsFinite);
        if (options is { Ax: null, GrowthRates: null })
            column = column.InFiveYearGroups(warnings) ?? column;
        return new LerdaInversion(column, options).Solve(west, warnings);
    }

    private double Growth(int group) => options.GrowthRates?[group] ?? 0;

    private LinkedSolution Solve(WestPattern west, WarningLog warnings)
    {
        WarnOfGrowth(warnings);
        var (chain, ax) = Settle(warnings);
        if (freeGroup is null && chain.FailsAt is { } age)
        {
            throw new NoAnswerException(
                NoAnswerCode.NegativeDeaths,
                $"These separation factors give a qx outside 0 to 1 at age {age}, as an error in an early ax carries to every later age. Leave the ax of the group that ends at 5 null, or use the method smooth.",
                $"Estos factores de separación dan una qx fuera de 0 a 1 a la edad {age}, pues un error en un ax temprano pasa a todas las edades siguientes. Deje en null el ax del grupo que termina a los 5 años, o use el método smooth."
            );
        }
        var free = freeGroup is null ? 0 : chain.Choose(options.L5, warnings);
        var table = Table(chain.Survivors(free), ax, warnings);

        InfantFactors? used = null;
        if (ages.Ages is [0, 5, ..])
        {
            var (f0, f1) = InfantSplit.Factors(options.InfantFactors, column.Sex, column.Ratio(0), west, warnings);
            (table, used) = (InfantSplit.Apply(table, f0, f1, west, warnings), new(f0, f1));
        }
        table = Regrouping.Onto(table, AgeGrid.Abridged(ages.OpenAge, ages.FirstAge), warnings);
        var solution = new LinkedSolution(table, null, null) { InfantFactors = used };
        return freeGroup is { } group && ages[group + 1] == 5
            ? solution with
            {
                L5 = free,
                L5Range = (chain.Low, chain.High),
            }
            : solution;
    }

    /// <summary>Iterates Greville's rule and the choice of l5 until the open ax stop moving.</summary>
    private (SurvivorChain Chain, double[] Ax) Settle(WarningLog warnings)
    {
        var ax = Factors(Vectors.Of(ages.Count, RoughRate));
        var chain = Chain(ax);
        var swing = 0.0;
        for (var iteration = 0; iteration < 60 && chain.FailsAt is null; iteration++)
        {
            var lx = chain.Survivors(freeGroup is null ? 0 : chain.Smoothest());
            var next = Factors(
                Vectors.Of(ages.Count, i => (lx[i] - (i < ages.Open ? lx[i + 1] : 0)) / column.Values[i])
            );
            swing = Vectors.LargestDifference(ax, next);
            if (swing < 1e-5)
                break;

            // Half steps: a change in one a alternates through every later group.
            next = Vectors.Of(ages.Count, i => (ax[i] + next[i]) / 2);
            if (Chain(next) is not { FailsAt: null } valid)
                break;
            (ax, chain) = (next, valid);
        }
        if (swing > 0.01)
        {
            warnings.Add(
                WarningCode.AxNotConverged,
                null,
                $"Greville's rule did not settle: ax still moved by {swing:0.###} years. The table is consistent, but the method smooth may suit it better.",
                $"La regla de Greville no se estabilizó: ax aún variaba {swing:0.###} años. La tabla es coherente, pero el método smooth puede convenirle más."
            );
        }
        return (chain, ax);
    }

    /// <summary>A first rate, from the fall of person-years across a group.</summary>
    private double RoughRate(int group)
    {
        if (ages[group] == 0)
            return Math.Max(0, 1.3 * (1 / column.Ratio(0) - 1) / ages.Width(0));
        var after = Math.Min(group + 1, ages.Open - 1);
        var before = Math.Max(0, Math.Min(group, after) - 1);
        var rate =
            Math.Log(column.MeanSurvivors(before) / column.MeanSurvivors(after))
            / (ages.Middle(after) - ages.Middle(before));

        // The last closed group has no neighbour above: its rate is that at its start, carried to its middle.
        return Math.Max(0, group >= after ? rate * Math.Exp(0.04 * ages.Width(after)) : rate);
    }

    /// <summary>The population's a. Growth tilts deaths toward the start of a group, by r·n²/12.</summary>
    private double[] Factors(double[] mx) => Vectors.Of(ages.Count, i =>
        {
            if (i == ages.Open)
                return 0;
            if (options.Ax?[i] is { } given)
                return given;
            double n = ages.Width(i);
            if (i == 0 && ages.SplitsInfants)
                return options.InfantFactors?.F0 ?? InfantRules.A0(InfantRule.CoaleDemeny, column.Sex, mx[0]);
            var a = AxRules.Greville(ages, mx, i);
            if (!(a > 0 && a < n && a * mx[i] < 1))
                a = AxRules.ConstantHazard(mx[i], n);
            return Math.Clamp(a - Growth(i) * n * n / 12, a / 2, (a + n) / 2);
        });

    private SurvivorChain Chain(double[] ax) =>
        new(column, freeGroup, i =>
            LerdaSteps.Across(options.Formula, column.Values[i], ax[i], ages.Width(i), Growth(i))
        );

    /// <summary>The table's ax are the stationary ones, implied by the person-years.</summary>
    private LifeTable Table(double[] lx, double[] populationAx, WarningLog warnings)
    {
        List<int> notKept = [];
        var ax = Vectors.Of(ages.Count, i =>
        {
            if (i == ages.Open)
                return column.Values[i] / lx[i];
            if (Growth(i) == 0 && i != freeGroup)
                return populationAx[i];
            var implied = Identities.ImpliedAx(column.Values[i], lx[i], lx[i + 1], ages.Width(i));
            if (implied > 0 && implied < ages.Width(i))
                return implied;
            notKept.Add(ages[i]);
            return populationAx[i];
        });
        if (notKept.Count > 0)
        {
            warnings.Add(
                WarningCode.PersonYearsNotKept,
                notKept[0],
                $"At ages {notKept} the formula's survivors can't have lived the given person-years, so nLx there was recomputed from ax.",
                $"En las edades {notKept} los sobrevivientes de la fórmula no pueden haber vivido los años-persona dados, así que nLx se recalculó allí con ax."
            );
        }
        if (options.Ax?[^1] is { } openEx)
        {
            if (Math.Abs(openEx - ax[^1]) > 0.005)
            {
                warnings.Add(
                    WarningCode.OpenExReplacesRate,
                    ages.OpenAge,
                    $"The last ax, {openEx}, is life expectancy in the open group. It replaces the {ax[^1]:0.###} that the person-years give.",
                    $"El último ax, {openEx}, es la esperanza de vida del grupo abierto. Sustituye a los {ax[^1]:0.###} años que dan los años-persona."
                );
            }
            ax[^1] = openEx;
        }
        return LifeTable.FromSurvivors(column.Sex, ages, lx, ax);
    }

    private void WarnOfGrowth(WarningLog warnings)
    {
        if (options.GrowthRates?.Any(rate => rate != 0) != true)
            return;
        if (options.Formula != LerdaFormula.Exact)
        {
            warnings.Add(
                WarningCode.PublishedFormulaApproximate,
                null,
                $"The formula {options.Formula} is the paper's approximation, and can double a small qx. Use exact for figures to publish.",
                $"La fórmula {options.Formula} es la aproximación del artículo, y puede duplicar una qx pequeña. Use exact para cifras que vaya a publicar."
            );
        }
        else if (options.Ax?.Any(a => a is not null) != true)
        {
            warnings.Add(
                WarningCode.GrowthRateWithoutAx,
                null,
                $"Growth corrects ax observed in a population. With no ax given, it hardly changes the table.",
                $"El crecimiento corrige los ax observados en una población. Sin ax dados, apenas cambia la tabla."
            );
        }
    }
}
