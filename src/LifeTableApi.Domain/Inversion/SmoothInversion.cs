using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <param name="Noise">The standard error found in the ratios, when they could not be kept to their precision.</param>
/// <param name="Adjustments">The table's ratio minus the given one, for each group: the birth ratio first, the open ratio last.</param>
public sealed record SmoothSolution(
    LifeTable Table,
    double Precision,
    double? Noise,
    IReadOnlyList<double> Adjustments
);

/// <summary>The most probable single-year hazard whose person-years reproduce the ratios. It can't give a negative q.</summary>
public sealed class SmoothInversion
{
    // The open group is closed by convention in most tables, so it only guides the curve. Its person-years are kept as given.
    private const double OpenGroupError = 0.03,
        IgnoredError = 3;

    // Per ratio. Ordinary tables score below 5, and a world war about 20. Past the greatest, it is noise posing as mortality.
    private const double IrregularSurprise = 12,
        GreatestSurprise = 250;

    private readonly PersonYearsColumn column;
    private readonly AgeGrid ages;
    private readonly List<RatioObservation> observations;
    private readonly HazardPrior prior;

    private SmoothInversion(PersonYearsColumn column)
    {
        (this.column, ages) = (column, column.Ages);
        observations =
        [
            .. Enumerable
                .Range(0, ages.Count)
                .Select(i => new RatioObservation(
                    Span(i),
                    Span(i - 1),
                    column.Values[i] / (i == 0 ? column.Radix : column.Values[i - 1])
                )),
        ];
        prior = HazardPrior.For(
            column.Sex,
            PersonYears(0, 5) / (5 * column.Radix),
            PersonYears(55, 60) / PersonYears(15, 20)
        );
    }

    public static SmoothSolution Solve(PersonYearsColumn column, WarningLog warnings) =>
        new SmoothInversion(column).Solve(warnings);

    private SmoothSolution Solve(WarningLog warnings)
    {
        var aboveOne = ages.Ages.Where((_, i) => i < ages.Open && column.Ratio(i) > 1 + column.Precision(i)).ToArray();
        var fitter = Fitter(observations);
        if (aboveOne.Length == 0 && (Reproduce(fitter, OpenGroupError) ?? Reproduce(fitter, IgnoredError)) is { } exact)
        {
            if (exact.Surprise > IrregularSurprise * ages.Count)
            {
                warnings.Add(
                    WarningCode.RatiosIrregular,
                    null,
                    $"The table keeps the ratios, but its age pattern is very unusual. That is right after a war or a disaster. If the ratios are noisy instead, set precision to their largest error.",
                    $"La tabla conserva las relaciones, pero su patrón por edad es muy inusual. Eso es correcto tras una guerra o un desastre. Si en cambio las relaciones tienen ruido, fije precision en su mayor error."
                );
            }
            return Solution(exact.Curve, exact.Curve.PersonYears(Span(ages.Open - 1)) * observations[^1].Value, null);
        }

        if (aboveOne.Length > 0)
        {
            var from = Array.ConvertAll(aboveOne, age => ages[Math.Max(0, ages.IndexOf(age) - 1)]);
            warnings.Add(
                WarningCode.RatioAboveOne,
                from[0],
                $"The survival ratios from ages {from} are above 1, which deaths alone can't cause.",
                $"Las relaciones de sobrevivencia desde las edades {from} superan 1, lo que la mortalidad por sí sola no puede causar."
            );
        }

        var (curve, noise) = Loosen(keepExpectancy: aboveOne.Length == 0);
        var solution = Solution(curve, null, noise);
        var worst = Enumerable.Range(0, ages.Count).MaxBy(i => Math.Abs(solution.Adjustments[i]));
        var worstAge = ages[Math.Max(0, worst - 1)];
        warnings.Add(
            WarningCode.RatiosAdjusted,
            worstAge,
            $"No plausible table has these ratios to their precision, so they were smoothed. The largest move is {solution.Adjustments[worst]:G2}, at age {worstAge}; method.adjustments lists them all.",
            $"Ninguna tabla verosímil tiene estas relaciones con su precisión, así que se suavizaron. El mayor cambio es {solution.Adjustments[worst]:G2}, a la edad {worstAge}; method.adjustments los da todos."
        );
        return solution;
    }

    /// <summary>Fits with rounding error alone, tightening each ratio that strays past its precision. Null if that can't be done.</summary>
    private HazardFit? Reproduce(HazardFitter fitter, double openError)
    {
        var errors = Vectors.Of(ages.Count, i => i == ages.Open ? openError : RoundingError(i));
        var curve = fitter.Start;
        for (var round = 0; round < 16; round++)
        {
            var fit = fitter.Fit((i, j) => i == j ? errors[i] * errors[i] : 0, curve);
            if (!fit.Converged || fit.Surprise > GreatestSurprise * ages.Count)
                return null;
            curve = fit.Curve;

            var kept = true;
            for (var i = 0; i < ages.Open; i++)
            {
                var stray = Math.Abs(Adjustment(curve, i)) / column.Precision(i);
                if (stray > 1)
                    (kept, errors[i]) = (false, errors[i] * 0.7 / Math.Min(stray, 4));
            }
            if (kept)
                return fit;
        }
        return null;
    }

    /// <summary>Ratios that could all be true still fix e0, so the loosened fit is held to it.</summary>
    private (HazardCurve Curve, double Noise) Loosen(bool keepExpectancy)
    {
        var expectancy = new RatioObservation(new(ages.FirstAge, null), Span(-1), column.Values.Sum() / column.Radix);
        var (fit, noise) = Fitter(keepExpectancy ? [.. observations, expectancy] : observations)
            .FitNoisy(
                level =>
                    (i, j) =>
                        i != j ? 0
                        : i == ages.Count ? 1e-14
                        : Math.Pow(i == ages.Open ? OpenGroupError : RoundingError(i), 2)
                            + Math.Pow(level / Math.Clamp(i == ages.Open ? 0.3 : column.Ratio(i), 0.3, 1), 2),
                1e-6
            );
        return fit.Converged || !keepExpectancy ? (fit.Curve, noise) : Loosen(false);
    }

    private SmoothSolution Solution(HazardCurve curve, double? openPersonYears, double? noise)
    {
        var (given, fitted) = (
            observations[^1].Value,
            openPersonYears is null ? curve.Ratio(observations[^1]) : observations[^1].Value
        );
        return new(
            curve.Table(ages.OpenAge, openPersonYears, column.Radix),
            Enumerable.Range(0, ages.Open).Max(column.Precision),
            noise,
            Vectors.Of(ages.Count, i =>
                i < ages.Open ? Adjustment(curve, i) : fitted / (1 + fitted) - given / (1 + given)
            )
        );
    }

    private HazardFitter Fitter(List<RatioObservation> all) => new(column.Sex, ages.FirstAge, ages.OpenAge, prior, all);

    private double Adjustment(HazardCurve curve, int group) =>
        column.Ratio(group) * (curve.Ratio(observations[group]) / observations[group].Value - 1);

    /// <summary>The standard deviation of a uniform rounding error, on the log scale.</summary>
    private double RoundingError(int group) =>
        Math.Min(0.5, column.Precision(group) / Math.Sqrt(3) / column.Ratio(group));

    /// <summary>Group −1 is the radix.</summary>
    private AgeSpan Span(int group) =>
        group < 0 ? new(ages.FirstAge, ages.FirstAge) : new(ages[group], group < ages.Open ? ages[group + 1] : null);

    private double? PersonYears(int from, int to) =>
        ages.Contains(from) && ages.Contains(to)
            ? column.Values.Take(ages.IndexOf(from)..ages.IndexOf(to)).Sum()
            : null;
}
