using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <summary>
/// Lerda's method: survivors from person-years through separation factors. <see cref="LerdaSteps"/> has his formulas.
/// From <i>Estimación de la mortalidad intercensal mediante el uso de factores de separación</i>, section IV.
/// </summary>
public sealed class LerdaInversion
{
    // A life expectancy given to two decimals may differ by this much through rounding alone.
    private const double ExpectancyRounding = 0.005;

    private readonly PersonYearsColumn column;
    private readonly LerdaOptions options;
    private readonly AgeGrid ages;
    private readonly WarningLog warnings;

    // The group whose ax gives way to a choice of l5, as in Moya's method. Null if the caller gave that ax.
    private readonly int? freeGroup;

    private LerdaInversion(PersonYearsColumn column, LerdaOptions options, WarningLog warnings)
    {
        this.column = column;
        this.options = options;
        this.warnings = warnings;
        ages = column.Ages;

        // The group that ends at age 5; the first group, where none does.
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

        // Factors and growth rates belong to the input's groups, which can be merged only if there are none.
        if (options is { Ax: null, GrowthRates: null })
            column = column.InFiveYearGroups(warnings) ?? column;

        return new LerdaInversion(column, options, warnings).Solve(west);
    }

    private LinkedSolution Solve(WestPattern west)
    {
        WarnOfGrowth();

        var (populationAx, chain) = new LerdaFactors(column, options, freeGroup).Settle(warnings);
        var l5 = ChooseL5(chain);
        var table = Table(chain.Survivors(l5), populationAx);

        InfantFactors? usedFactors = null;
        if (ages.Ages is [0, 5, ..])
        {
            var birthRatio = column.Ratio(0);
            var factors = InfantSplit.CompleteFactors(options.InfantFactors, column.Sex, birthRatio, west, warnings);
            table = InfantSplit.Apply(table, factors, west, warnings);
            usedFactors = new InfantFactors(factors.F0, factors.F1);
        }

        var abridged = Regrouping.Onto(table, AgeGrid.Abridged(ages.OpenAge, ages.FirstAge), warnings);
        var choseAtAgeFive = freeGroup is { } group && ages[group + 1] == 5;
        if (!choseAtAgeFive)
            return new LinkedSolution(abridged, L5: null, L5Range: null) { InfantFactors = usedFactors };

        return new LinkedSolution(abridged, l5, (chain.LowestL5, chain.HighestL5)) { InfantFactors = usedFactors };
    }

    private void WarnOfGrowth()
    {
        var hasGrowth = options.GrowthRates?.Any(rate => rate != 0) ?? false;
        if (!hasGrowth)
            return;

        if (options.Formula != LerdaFormula.Exact)
        {
            var warning = new InversionMessages.FormulaApproximate(options.Formula);
            warnings.Add(WarningCode.PublishedFormulaApproximate, age: null, warning);
            return;
        }

        var hasAx = options.Ax?.Any(a => a is not null) ?? false;
        if (!hasAx)
            warnings.Add(WarningCode.GrowthRateWithoutAx, age: null, new InversionMessages.GrowthWithoutAx());
    }

    private double ChooseL5(SurvivorChain chain)
    {
        if (freeGroup is not null)
            return L5Choice.Choose(chain, options.L5, warnings);

        // The factors fix every l, and so nothing can mend an impossible q.
        if (chain.FailsAt is { } age)
            throw new NoAnswerException(NoAnswerCode.NegativeDeaths, new InversionMessages.AxGiveImpossibleQx(age));

        return SurvivorChain.NoFreeL5;
    }

    /// <summary>The table's ax are the stationary ones, so that it gives back the input's person-years.</summary>
    private LifeTable Table(double[] lx, double[] populationAx)
    {
        var ax = new double[ages.Count];
        List<int> recomputedAges = [];
        for (var group = 0; group < ages.Open; group++)
        {
            var stationaryAx = StationaryAx(group, lx, populationAx[group]);
            if (stationaryAx is null)
                recomputedAges.Add(ages[group]);
            ax[group] = stationaryAx ?? populationAx[group];
        }

        if (recomputedAges.Count > 0)
        {
            var warning = new InversionMessages.PersonYearsRecomputed(recomputedAges);
            warnings.Add(WarningCode.PersonYearsNotKept, recomputedAges[0], warning);
        }

        ax[ages.Open] = OpenExpectancy(lx[ages.Open]);
        return LifeTable.FromSurvivors(column.Sex, ages, lx, ax);
    }

    /// <summary>The a that meets III.2, nLx = n·l(x+n) + a·ndx. Null if it lies outside the group.</summary>
    private double? StationaryAx(int group, double[] lx, double populationAx)
    {
        // IV.7 is III.2 rearranged, so a group that it linked meets III.2 already.
        if (options.GrowthIn(group) == 0 && group != freeGroup)
            return populationAx;

        var n = ages.Width(group);
        var implied = Identities.ImpliedAx(column.Values[group], lx[group], lx[group + 1], n);
        return implied > 0 && implied < n ? implied : null;
    }

    /// <summary>ex = Tx / lx, unless the caller gave it as the last ax.</summary>
    private double OpenExpectancy(double survivors)
    {
        var implied = column.Values[ages.Open] / survivors;
        if (options.Ax?[ages.Open] is not { } given)
            return implied;

        if (Math.Abs(given - implied) > ExpectancyRounding)
        {
            var warning = new InversionMessages.OpenExReplacesPersonYears(given, implied);
            warnings.Add(WarningCode.OpenExReplacesRate, ages.OpenAge, warning);
        }
        return given;
    }
}
