using System.Collections.Concurrent;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Models;

/// <summary>What a model table must match: one of Level, E0, Q0 and Q5, or Q5 with AdultQ (45q15).</summary>
public sealed record ModelTarget(
    double? Level = null,
    double? E0 = null,
    double? Q0 = null,
    double? Q5 = null,
    double? AdultQ = null
);

/// <param name="Parameter">The Coale-Demeny level, the UN's c1, or the log-quadratic h.</param>
/// <param name="AdultParameter">With a 45q15: the log-quadratic k, or the other families' parameter from age 15.</param>
public sealed record ModelTable(LifeTable Table, double Parameter, double? AdultParameter);

/// <param name="Error">The root mean square of ln(model hazard / table hazard) over the closed groups compared.</param>
public sealed record ModelFit(ModelFamily Family, double Parameter, double E0, double Error);

/// <summary>Model life tables of every family.</summary>
public sealed class ModelTables(ModelCoefficients coefficients)
{
    private static readonly AgeGrid DefaultAges = AgeGrid.Abridged(100);

    private readonly ConcurrentDictionary<(ModelFamily, Sex), ModelCurve> curves = new();

    public static bool IsCoaleDemeny(ModelFamily family) => family <= ModelFamily.South;

    /// <param name="ages">0, 1, 5… 100 when null.</param>
    public ModelTable Build(ModelFamily family, Sex sex, ModelTarget target, AgeGrid? ages, WarningLog warnings)
    {
        var curve = Curve(family, sex);
        var parameter = target switch
        {
            { Level: { } level } when IsCoaleDemeny(family) => level,
            { Level: { } level } => curve.Solve(
                "e0",
                table => table.Ex[0],
                Curve(ModelFamily.West, sex).At(level).Ex[0]
            ),
            { E0: { } e0 } => curve.Solve("e0", table => table.Ex[0], e0),
            { Q0: { } q0 } => curve.Solve("q0", table => table.Qx[0], q0),
            { Q5: { } q5 } => curve.Solve("q5", table => table.ProbabilityBetween(0, 5), q5),
            _ => throw new ArgumentException("Give a level, e0, q0 or q5 to match.", nameof(target)),
        };
        var model = target.AdultQ is { } adultQ
            ? MatchAdults(family, sex, parameter, adultQ, warnings)
            : new(curve.At(parameter), parameter, null);

        if (sex == Sex.Both && family != ModelFamily.LogQuadratic)
        {
            warnings.Add(
                WarningCode.SexesCombined,
                null,
                $"{family} is published by sex. Its male and female tables of one level were combined, with 105 boys born for 100 girls.",
                $"{family} se publica por sexo. Se combinaron sus tablas masculina y femenina de un mismo nivel, con 105 niños por cada 100 niñas."
            );
        }
        WarnOutsideRange(family, curve, model, warnings);
        return model with { Table = Regrouping.Onto(model.Table, ages ?? DefaultAges, warnings) };
    }

    /// <summary>Every family at the level nearest a table, best first.</summary>
    public IReadOnlyList<ModelFit> Fit(LifeTable table)
    {
        // Up to 80, where every family rests on its own coefficients.
        var ages = Regrouping.CommonAges(table.Ages, AgeGrid.Abridged(80));
        var merged = Regrouping.Onto(table, ages, []);
        var groups = Enumerable.Range(0, ages.Open).Where(i => merged.Qx[i] > 0).ToArray();
        if (groups.Length < 3)
        {
            throw new NoAnswerException(
                NoAnswerCode.AgesNotCovered,
                $"Only {groups.Length} of the table's groups with deaths lie between the ages 0, 1, 5… 80. Choosing a family needs 3 or more.",
                $"Solo {groups.Length} grupos con defunciones de la tabla caen entre las edades 0, 1, 5… 80. Elegir una familia requiere 3 o más."
            );
        }

        return
        [
            .. Enum.GetValues<ModelFamily>()
                .Select(family =>
                {
                    var curve = Curve(family, table.Sex);
                    var best = Solver.Minimum(p => Error(curve.At(p)), curve.Low, curve.High, 12, 28);
                    return new ModelFit(family, best, curve.At(best).Ex[0], Error(curve.At(best)));
                })
                .OrderBy(fit => fit.Error),
        ];

        double Error(LifeTable model)
        {
            var qx = Regrouping.Onto(model, ages, []).Qx;
            return Math.Sqrt(
                groups.Average(i =>
                    Math.Pow(
                        Math.Log(
                            Identities.CumulativeHazard(qx[i] + 1e-30) / Identities.CumulativeHazard(merged.Qx[i])
                        ),
                        2
                    )
                )
            );
        }
    }

    private ModelCurve Curve(ModelFamily family, Sex sex) =>
        curves.GetOrAdd((family, sex), _ =>
            family == ModelFamily.LogQuadratic
                ? new LogQuadratic(coefficients, sex).Curve
                : ModelCurve.For(sex, one =>
                    IsCoaleDemeny(family)
                        ? new CoaleDemeny(coefficients, family, one).Curve
                        : new UnitedNations1982(coefficients, family, one).Curve
                )
        );

    private ModelTable MatchAdults(ModelFamily family, Sex sex, double parameter, double adultQ, WarningLog warnings)
    {
        var curve = Curve(family, sex);
        var adults =
            family == ModelFamily.LogQuadratic
                ? new LogQuadratic(coefficients, sex).AdultCurve(parameter)
                : curve with
                {
                    At = adult => Splice(curve.At(parameter), curve.At(adult)),
                };
        var adultParameter = adults.Solve("adultQ", table => table.ProbabilityBetween(15, 60), adultQ);
        if (family != ModelFamily.LogQuadratic)
        {
            warnings.Add(
                WarningCode.LevelsSpliced,
                5,
                $"{family} has one parameter. Ages under 5 come from the level that matches q5, ages from 15 from the one that matches adultQ, and 5 to 14 lie between.",
                $"{family} tiene un solo parámetro. Los menores de 5 años vienen del nivel que corresponde a q5; desde los 15, del que corresponde a adultQ; de 5 a 14, de un punto intermedio."
            );
        }
        return new(adults.At(adultParameter), parameter, adultParameter);
    }

    private static LifeTable Splice(LifeTable children, LifeTable adults)
    {
        double AdultShare(int i) => Math.Clamp(children.Ages[i] < 5 ? 0 : children.Ages[i] / 15.0, 0, 1);
        return LifeTable.FromProbabilities(
            children.Sex,
            children.Ages,
            Vectors.Of(children.Ages.Count, i =>
                Math.Pow(children.Qx[i], 1 - AdultShare(i)) * Math.Pow(adults.Qx[i], AdultShare(i))
            ),
            Vectors.Of(children.Ages.Count, i => double.Lerp(children.Ax[i], adults.Ax[i], AdultShare(i)))
        );
    }

    private static void WarnOutsideRange(ModelFamily family, ModelCurve curve, ModelTable model, WarningLog warnings)
    {
        var (low, high) =
            IsCoaleDemeny(family) ? (curve.At(1).Ex[0], curve.At(CoaleDemeny.Levels).Ex[0])
            : family == ModelFamily.LogQuadratic ? (30, 85)
            : (35.0, 75.0);
        var e0 = model.Table.Ex[0];
        if (e0 < low - 0.05 || e0 > high + 0.05)
        {
            warnings.Add(
                WarningCode.OutsidePublishedRange,
                null,
                $"An e0 of {e0:0.##} is outside the range of {family}, {low:0.#} to {high:0.#}. The table extrapolates the model.",
                $"Una e0 de {e0:0.##} está fuera del rango de {family}, de {low:0.#} a {high:0.#}. La tabla extrapola el modelo."
            );
        }
        if (family == ModelFamily.LogQuadratic && model.AdultParameter is { } k && Math.Abs(k) > 4)
        {
            warnings.Add(
                WarningCode.OutsidePublishedRange,
                15,
                $"q5 and adultQ are so far apart that k is {k:0.#}. Beyond ±4 the age pattern is distorted.",
                $"q5 y adultQ están tan alejadas que k vale {k:0.#}. Más allá de ±4 el patrón por edad se distorsiona."
            );
        }
    }
}
