namespace LifeTableApi.Files.Reading.Tables;

/// <summary>What a column's numbers show it to be, whatever its heading.</summary>
internal enum Curve
{
    Unknown,
    Survivors,
    Expectancy,

    /// <summary>Near 1 and then falling, as px and survival ratios are.</summary>
    Survival,

    /// <summary>The qx of the survivors beside it.</summary>
    Probabilities,

    /// <summary>The mx of the survivors beside it.</summary>
    Rates,

    /// <summary>A commutation column, or the value of an annuity or an insurance.</summary>
    Actuarial,
}

/// <summary>Knows the columns of a life table by their course over age. Each test errs towards saying no.</summary>
internal static class Curves
{
    // A few young ages show no course.
    private const int FewestAges = 8;
    private const int LowestLastAge = 60;

    private const double HighestExpectancy = 100;

    // Between these ages ex falls by nearly a year a year, and by over this much even where mortality is very high.
    private const int Youth = 10;
    private const int MiddleAge = 50;
    private const double SlowestFall = 0.4;

    private const double LowestSurvivalInYouth = 0.8;

    // Allows for the rounding of printed commutation columns.
    private const double SumTolerance = 0.001;

    public static bool CanShow(ColumnNumbers column) => column.Count >= FewestAges && column.Ages[^1] >= LowestLastAge;

    /// <summary>What the column shows on its own.</summary>
    public static Curve Of(ColumnNumbers column)
    {
        if (!CanShow(column))
            return Curve.Unknown;
        if (FallsFromRadix(column.Values))
            return Curve.Survivors;
        if (IsExpectancy(column))
            return Curve.Expectancy;

        return IsSurvival(column.Values) ? Curve.Survival : Curve.Unknown;
    }

    /// <summary>
    /// Whether N(x) = D(x) + N(x + 1), as of commutation columns and never of people and their deaths.
    /// </summary>
    public static bool IsSumOf(ColumnNumbers sums, ColumnNumbers terms) =>
        CanShow(sums)
        && CanShow(terms)
        && Enumerable
            .Range(0, FewestAges - 1)
            .All(i =>
                Math.Abs(sums.Values[i] - sums.Values[i + 1] - terms.Values[i])
                < SumTolerance * terms.Values[i] + 2 * sums.Step
            );

    /// <summary>
    /// An annuity's value is mostly far above the group's width, and an insurance's rises at every age.
    /// </summary>
    public static bool IsAnnuityOrInsurance(ColumnNumbers column)
    {
        var (ages, values) = column;
        if (!CanShow(column) || Enumerable.Range(1, column.Count - 1).Any(i => ages[i] - ages[i - 1] > 1))
            return false;

        var adults = values.Skip(Youth).Take(MiddleAge).ToArray();
        var steps = adults.Zip(adults.Skip(1), (value, next) => next - value).ToArray();
        return steps.Length >= FewestAges
            && (steps.All(step => step > 0) || (adults[0] > 1 && steps.All(step => step < 0)));
    }

    private static bool FallsFromRadix(double[] values) =>
        values[0] >= 1
        && double.IsInteger(Math.Log10(values[0]))
        && values[^1] < values[1]
        && values.Zip(values.Skip(1)).All(pair => pair.Second <= pair.First);

    /// <summary>The mean age at death, x + ex, never falls.</summary>
    private static bool IsExpectancy(ColumnNumbers column)
    {
        var (ages, values) = column;
        var young = Array.FindIndex(ages, age => age >= Youth);
        var older = Array.FindIndex(ages, age => age >= MiddleAge);
        if (older <= young || values.Max() > HighestExpectancy)
            return false;

        var slack = 2 * column.Step;
        var fall = (values[young] - values[older]) / (ages[older] - ages[young]);
        var living = Enumerable.Range(1, column.Count - 1).Where(i => values[i] > 0);
        return fall > SlowestFall && living.All(i => ages[i] + values[i] >= ages[i - 1] + values[i - 1] - slack);
    }

    private static bool IsSurvival(double[] values)
    {
        var youth = values[values.Length / 4];
        return values.Max() <= 1
            && values[0] > LowestSurvivalInYouth / 2
            && youth > LowestSurvivalInYouth
            && values[^2] < youth;
    }
}
