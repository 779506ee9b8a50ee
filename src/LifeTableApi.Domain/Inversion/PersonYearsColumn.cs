using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <summary>An nLx column with its radix: what every inversion starts from.</summary>
public sealed class PersonYearsColumn
{
    // Ratios with more decimals than this are taken as exact.
    private const int MostDecimals = 8;
    private const double FinestPrecision = 5e-9;

    private readonly Func<PersonYearsColumn, int, double> precision;

    private PersonYearsColumn(
        Sex sex,
        AgeGrid ages,
        double[] values,
        double radix,
        Func<PersonYearsColumn, int, double> precision
    )
    {
        if (ages.Count < 4)
            throw new ArgumentException("An inversion needs four age groups or more.", nameof(ages));
        (Sex, Ages, Values, Radix, this.precision) = (sex, ages, values, radix, precision);
        if (Array.FindIndex(values, value => !(value / radix is > 1e-200 and < 1e9)) is >= 0 and var group)
        {
            throw new NoAnswerException(
                NoAnswerCode.ImpossibleTable,
                $"At age {ages[group]} the input implies {values[group]:G4} person-years on a radix of {radix}, which no population has. Check the values up to that age.",
                $"A la edad {ages[group]} los datos implican {values[group]:G4} años-persona con una raíz de {radix}, que ninguna población tiene. Revise los valores hasta esa edad."
            );
        }
    }

    public Sex Sex { get; }

    public AgeGrid Ages { get; }

    public IReadOnlyList<double> Values { get; }

    public double Radix { get; }

    /// <summary>Moya's running product.</summary>
    /// <param name="precision">The largest error in a ratio; half a unit of their last decimal when null.</param>
    public static PersonYearsColumn FromRatios(
        Sex sex,
        SurvivalRatios ratios,
        double radix = LifeTable.DefaultRadix,
        double? precision = null
    )
    {
        var values = new double[ratios.Ratios.Count + 2];
        values[0] = 5 * radix * ratios.Birth;
        for (var i = 0; i < ratios.Ratios.Count; i++)
            values[i + 1] = values[i] * ratios.Ratios[i];
        values[^1] = values[^2] * ratios.Open / (1 - ratios.Open);
        var error = precision ?? Math.Min(0.005, HalfUnit([ratios.Birth, .. ratios.Ratios]));
        return new(sex, AgeGrid.FiveYear(ratios.OpenFrom + 5), values, radix, (_, _) => error);
    }

    /// <param name="precision">The largest error in a ratio of neighbouring groups; from the person-years' last decimal when null.</param>
    public static PersonYearsColumn FromPersonYears(
        Sex sex,
        AgeGrid ages,
        IReadOnlyList<double> nLx,
        double radix = LifeTable.DefaultRadix,
        double? precision = null
    )
    {
        ages.Require(nLx, nameof(nLx), value => value > 0);
        var error = HalfUnit(nLx);
        return new(sex, ages, [.. nLx], radix, (column, i) =>
            precision ?? column.Ratio(i) * (error / column.Values[i] + (i > 0 ? error / column.Values[i - 1] : 0))
        );
    }

    /// <summary>A closed group's mean survivors over those of the group before, or over the radix. In five-year groups, Moya's ratio.</summary>
    public double Ratio(int group) => MeanSurvivors(group) / (group == 0 ? Radix : MeanSurvivors(group - 1));

    /// <summary>The largest error that rounding can have left in a ratio.</summary>
    public double Precision(int group) => Math.Max(FinestPrecision, precision(this, group));

    internal double MeanSurvivors(int group) => Values[group] / Ages.Width(group);

    /// <summary>In the groups 0, 1, 5, 10…, or 0, 5, 10… where infants aren't split. Null if its ages can't give them.</summary>
    internal PersonYearsColumn? InFiveYearGroups(WarningLog warnings)
    {
        var fives = AgeGrid.FiveYear(Ages.OpenAge);
        if (!Ages.Contains(fives) || fives.Count < 4)
            return null;
        var merged = Ages.SplitsInfants ? AgeGrid.Abridged(fives.OpenAge) : fives;
        if (merged.Count == Ages.Count)
            return this;
        warnings.Add(
            WarningCode.GroupsMerged,
            null,
            $"The person-years were added up into five-year groups, to {merged.OpenAge}+, before the method was applied.",
            $"Los años-persona se sumaron en grupos quinquenales, hasta {merged.OpenAge}+, antes de aplicar el método."
        );
        return new(Sex, merged, Ages.Sum(Values, merged), Radix, precision);
    }

    private static double HalfUnit(IReadOnlyList<double> values)
    {
        var decimals = 0;
        while (
            decimals < MostDecimals
            && values.Any(value => Math.Abs(value - Math.Round(value, decimals)) > 1e-13 * value)
        )
        {
            decimals++;
        }
        return 0.5 / Math.Pow(10, decimals);
    }
}
