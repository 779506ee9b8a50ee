using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <summary>An nLx column with its radix: what every inversion starts from.</summary>
public sealed class PersonYearsColumn
{
    private const int FewestGroups = 4;

    // For each birth. No population comes near these bounds, which keep ratios of person-years within a double.
    private const double FewestPersonYears = 1e-200;
    private const double MostPersonYears = 1e9;

    private readonly InputRounding rounding;

    private PersonYearsColumn(Sex sex, AgeGrid ages, double[] values, double radix, InputRounding rounding)
    {
        if (ages.Count < FewestGroups)
            throw new ArgumentException("An inversion needs four age groups or more.", nameof(ages));
        RequirePossible(ages, values, radix);

        Sex = sex;
        Ages = ages;
        Values = values;
        Radix = radix;
        this.rounding = rounding;
    }

    public Sex Sex { get; }

    public AgeGrid Ages { get; }

    /// <summary>nLx for each closed group, and then Tx for the open one.</summary>
    public IReadOnlyList<double> Values { get; }

    public double Radix { get; }

    /// <summary>Moya's running product, which is also Lerda's section II.</summary>
    /// <param name="precision">The largest error in a ratio; half a unit of their last decimal when null.</param>
    public static PersonYearsColumn FromRatios(
        Sex sex,
        SurvivalRatios ratios,
        double radix = LifeTable.DefaultRadix,
        double? precision = null
    )
    {
        var personYears = new double[ratios.Ratios.Count + 2];

        // 5L0 = 5·l0·5Pb
        personYears[0] = 5 * radix * ratios.Birth;

        // 5L(x+5) = 5Lx·5Px
        for (var i = 0; i < ratios.Ratios.Count; i++)
            personYears[i + 1] = personYears[i] * ratios.Ratios[i];

        // T80 = 5L75·P(75+) / (1 − P(75+)), and likewise for any other open age.
        personYears[^1] = personYears[^2] * ratios.Open / (1 - ratios.Open);

        var ages = AgeGrid.FiveYear(ratios.OpenFrom + 5);
        return new PersonYearsColumn(sex, ages, personYears, radix, InputRounding.OfRatios(ratios, precision));
    }

    /// <param name="precision">
    /// The largest error in a ratio of neighbouring groups; from the person-years' last decimal when null.
    /// </param>
    public static PersonYearsColumn FromPersonYears(
        Sex sex,
        AgeGrid ages,
        IReadOnlyList<double> nLx,
        double radix = LifeTable.DefaultRadix,
        double? precision = null
    )
    {
        ages.Require(nLx, nameof(nLx), value => value > 0);
        return new PersonYearsColumn(sex, ages, [.. nLx], radix, InputRounding.OfPersonYears(nLx, precision));
    }

    /// <summary>
    /// A closed group's mean survivors over those of the group before, or over the radix.
    /// In five-year groups it is Moya's survival ratio into that group.
    /// </summary>
    public double Ratio(int group)
    {
        var before = group == 0 ? Radix : MeanSurvivors(group - 1);
        return MeanSurvivors(group) / before;
    }

    /// <summary>The largest error that rounding can have left in a ratio.</summary>
    public double Precision(int group)
    {
        var error = rounding.InRatio ?? RatioErrorFromPersonYears(group);
        return Math.Max(InputRounding.FinestPrecision, error);
    }

    /// <summary>nLx / n, for a closed group.</summary>
    internal double MeanSurvivors(int group) => Values[group] / Ages.Width(group);

    /// <summary>Null unless both ages are among the column's.</summary>
    internal double? PersonYearsBetween(int from, int to)
    {
        if (!Ages.Contains(from) || !Ages.Contains(to))
            return null;
        return Values.Take(Ages.IndexOf(from)..Ages.IndexOf(to)).Sum();
    }

    /// <summary>
    /// In the groups 0, 1, 5, 10…, or 0, 5, 10… where infants aren't split. Null if its ages can't give them.
    /// </summary>
    internal PersonYearsColumn? InFiveYearGroups(WarningLog warnings)
    {
        var fives = AgeGrid.FiveYear(Ages.OpenAge);
        if (!Ages.Contains(fives) || fives.Count < FewestGroups)
            return null;

        var merged = Ages.SplitsInfants ? AgeGrid.Abridged(fives.OpenAge) : fives;
        if (merged.Count == Ages.Count)
            return this;

        warnings.Add(WarningCode.GroupsMerged, age: null, new InversionMessages.PersonYearsMerged(merged.OpenAge));
        return new PersonYearsColumn(Sex, merged, Ages.Sum(Values, merged), Radix, rounding);
    }

    private static void RequirePossible(AgeGrid ages, double[] personYears, double radix)
    {
        for (var i = 0; i < personYears.Length; i++)
        {
            var forEachBirth = personYears[i] / radix;
            if (forEachBirth is > FewestPersonYears and < MostPersonYears)
                continue;

            var reason = new InversionMessages.PersonYearsImpossible(ages[i], personYears[i], radix);
            throw new NoAnswerException(NoAnswerCode.ImpossibleTable, reason);
        }
    }

    /// <summary>A ratio's relative error is the sum of those of its two terms. The radix has none.</summary>
    private double RatioErrorFromPersonYears(int group)
    {
        var inNumerator = rounding.InPersonYears / Values[group];
        var inDenominator = group == 0 ? 0 : rounding.InPersonYears / Values[group - 1];
        return Ratio(group) * (inNumerator + inDenominator);
    }
}
