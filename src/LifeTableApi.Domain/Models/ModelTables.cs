using System.Collections.Concurrent;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Models;

/// <summary>What a model table must match: one of Level, E0, Q0, Q5 and AdultQ (45q15), or the last two.</summary>
public sealed record ModelTarget(
    double? Level = null,
    double? E0 = null,
    double? Q0 = null,
    double? Q5 = null,
    double? AdultQ = null
);

/// <param name="Parameter">The Coale-Demeny level, the UN's c1, or the log-quadratic h.</param>
/// <param name="AdultParameter">
/// With a 5q0 and a 45q15: the log-quadratic k, or the other families' parameter from age 15.
/// </param>
public sealed record ModelTable(LifeTable Table, double Parameter, double? AdultParameter);

/// <summary>Model life tables of every family.</summary>
public sealed class ModelTables(ModelCoefficients coefficients)
{
    // q5 covers the ages below the first, and adultQ those between the other two.
    private const int EndOfChildhood = 5;
    private const int FirstAdultAge = 15;
    private const int EndOfAdulthood = 60;

    // An e0 that rounds to the end of a published range is inside it.
    private const double RangeMargin = 0.05;

    // Beyond this the log-quadratic age pattern is distorted.
    private const double LargestK = 4;

    private static readonly AgeGrid DefaultAges = AgeGrid.Abridged(100);

    private readonly ConcurrentDictionary<(ModelFamily, Sex), ModelCurve> curves = new();

    public static bool IsCoaleDemeny(ModelFamily family) => family <= ModelFamily.South;

    /// <param name="ages">0, 1, 5… 100 when null.</param>
    public ModelTable Build(ModelFamily family, Sex sex, ModelTarget target, AgeGrid? ages, WarningLog warnings)
    {
        var curve = Curve(family, sex);
        var parameter = ParameterFor(family, sex, target);
        var isByAdultsAlone = target is { Level: null, E0: null, Q0: null, Q5: null };
        var model =
            !isByAdultsAlone && target.AdultQ is { } adultQ
                ? MatchAdults(family, sex, parameter, adultQ, warnings)
                : new ModelTable(curve.At(parameter), parameter, AdultParameter: null);

        if (sex == Sex.Both && family != ModelFamily.LogQuadratic)
            warnings.Add(WarningCode.SexesCombined, null, new ModelMessages.SexesCombined(family));

        WarnOutsideRange(family, curve, model, warnings);
        return model with { Table = Regrouping.Onto(model.Table, ages ?? DefaultAges, warnings) };
    }

    /// <summary>Every family at the level nearest a table, best first.</summary>
    public IReadOnlyList<ModelFit> Fit(LifeTable table)
    {
        var search = new NearestLevel(table);
        var fits = Enum.GetValues<ModelFamily>().Select(family => search.In(family, Curve(family, table.Sex)));
        return [.. fits.OrderBy(fit => fit.Error)];
    }

    /// <summary>Children from one table and adults from another, blended at 5–14 on the log scale of q.</summary>
    private static LifeTable Splice(LifeTable children, LifeTable adults)
    {
        var ages = children.Ages;
        var qx = new double[ages.Count];
        var ax = new double[ages.Count];
        for (var i = 0; i < ages.Count; i++)
        {
            var adultShare = ages[i] < EndOfChildhood ? 0 : Math.Min(1, (double)ages[i] / FirstAdultAge);
            qx[i] = Math.Pow(children.Qx[i], 1 - adultShare) * Math.Pow(adults.Qx[i], adultShare);
            ax[i] = double.Lerp(children.Ax[i], adults.Ax[i], adultShare);
        }
        return LifeTable.FromProbabilities(children.Sex, ages, qx, ax);
    }

    private static void WarnOutsideRange(ModelFamily family, ModelCurve curve, ModelTable model, WarningLog warnings)
    {
        var (lowest, highest) = PublishedRange(family, curve);
        var e0 = model.Table.Ex[0];
        if (e0 < lowest - RangeMargin || e0 > highest + RangeMargin)
        {
            warnings.Add(
                WarningCode.OutsidePublishedRange,
                null,
                new ModelMessages.E0OutsideFamily(e0, family, lowest, highest)
            );
        }

        if (family == ModelFamily.LogQuadratic && model.AdultParameter is { } k && Math.Abs(k) > LargestK)
        {
            warnings.Add(
                WarningCode.OutsidePublishedRange,
                FirstAdultAge,
                new ModelMessages.AdultsFarFromChildren(k, LargestK)
            );
        }
    }

    private static (double LowestE0, double HighestE0) PublishedRange(ModelFamily family, ModelCurve curve)
    {
        if (IsCoaleDemeny(family))
            return (curve.At(1).Ex[0], curve.At(CoaleDemeny.Levels).Ex[0]);

        return family == ModelFamily.LogQuadratic ? (30, 85) : (35, 75);
    }

    private static double ForAdultQ(ModelCurve curve, double adultQ) =>
        curve.Solve("adultQ", table => table.ProbabilityBetween(FirstAdultAge, EndOfAdulthood), adultQ);

    private double ParameterFor(ModelFamily family, Sex sex, ModelTarget target)
    {
        var curve = Curve(family, sex);
        double ForE0(double e0) => curve.Solve("e0", table => table.Ex[0], e0);

        return target switch
        {
            { Level: { } level } when IsCoaleDemeny(family) => level,
            { Level: { } level } => ForE0(Curve(ModelFamily.West, sex).At(level).Ex[0]),
            { E0: { } e0 } => ForE0(e0),
            { Q0: { } q0 } => curve.Solve("q0", table => table.Qx[0], q0),
            { Q5: { } q5 } => curve.Solve("q5", table => table.ProbabilityBetween(0, EndOfChildhood), q5),
            { AdultQ: { } adultQ } => ForAdultQ(curve, adultQ),
            _ => throw new ArgumentException("Give a level, e0, q0, q5 or adultQ to match.", nameof(target)),
        };
    }

    private ModelTable MatchAdults(ModelFamily family, Sex sex, double parameter, double adultQ, WarningLog warnings)
    {
        var curve = Curve(family, sex);
        var hasAdultParameter = family == ModelFamily.LogQuadratic;
        var adults = hasAdultParameter
            ? new LogQuadratic(coefficients, sex).AdultCurve(parameter)
            : curve with
            {
                At = adultLevel => Splice(curve.At(parameter), curve.At(adultLevel)),
            };

        var adultParameter = ForAdultQ(adults, adultQ);
        if (!hasAdultParameter)
            warnings.Add(WarningCode.LevelsSpliced, EndOfChildhood, new ModelMessages.LevelsSpliced(family));

        return new ModelTable(adults.At(adultParameter), parameter, adultParameter);
    }

    private ModelCurve Curve(ModelFamily family, Sex sex) => curves.GetOrAdd((family, sex), _ => NewCurve(family, sex));

    private ModelCurve NewCurve(ModelFamily family, Sex sex)
    {
        if (family == ModelFamily.LogQuadratic)
            return new LogQuadratic(coefficients, sex).Curve;
        if (IsCoaleDemeny(family))
            return ModelCurve.For(sex, one => new CoaleDemeny(coefficients, family, one).Curve);

        return ModelCurve.For(sex, one => new UnitedNations1982(coefficients, family, one).Curve);
    }
}
