using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Projection;

/// <param name="Weight">The initial table's share.</param>
public sealed record ProjectedTable(double Date, double Weight, LifeTable Table);

/// <summary>Pujol's projection toward a limit table.</summary>
/// <param name="LimitDate">When the limit is reached, for the paces that fix it.</param>
/// <param name="Ceiling">The logistic's upper asymptote, for that pace.</param>
public sealed record LimitProjection(IReadOnlyList<ProjectedTable> Periods, double? LimitDate, double? Ceiling)
{
    public static LimitProjection Of(
        LimitPath path,
        double initialDate,
        IReadOnlyList<double> dates,
        Pace pace,
        WarningLog warnings
    )
    {
        if (dates.Any(date => !(date >= initialDate)))
            throw new ArgumentException("No date may precede the initial date.", nameof(dates));
        if (path.Initial.E0 is null && pace is not LimitDatePace)
        {
            warnings.Add(
                WarningCode.E0MeansFirstAge,
                path.Initial.Ages.FirstAge,
                $"The initial table starts at age {path.Initial.Ages.FirstAge}, so each e0 of the pace is read as life expectancy at that age.",
                $"La tabla inicial empieza a la edad {path.Initial.Ages.FirstAge}, así que cada e0 del ritmo se lee como la esperanza de vida a esa edad."
            );
        }

        switch (pace)
        {
            case LimitDatePace limit:
                return Linear(limit.Date);
            case TargetPace target:
                return Linear(
                    initialDate + (target.Date - initialDate) / (1 - path.WeightFor(target.E0, target.Date, warnings))
                );
            case ExpectanciesPace given:
                return new(Following(given.E0), null, null);
            case LogisticPace logistic:
                var ceiling = logistic.Ceiling ?? path.Limit.Ex[0];
                return new(
                    Following([.. dates.Select(Logistic(logistic, ceiling, initialDate, path.Initial.Ex[0]))]),
                    null,
                    ceiling
                );
            default:
                throw new ArgumentOutOfRangeException(nameof(pace));
        }

        ProjectedTable Period(double date, double weight) => new(date, weight, path.At(weight));

        ProjectedTable[] Following(IReadOnlyList<double> e0) =>
            [.. dates.Select((date, i) => Period(date, path.WeightFor(e0[i], date, warnings)))];

        LimitProjection Linear(double limitDate)
        {
            // A target equal to the initial e0 never reaches the limit.
            if (double.IsInfinity(limitDate))
                return new([.. dates.Select(date => Period(date, 1))], null, null);
            if (dates.Any(date => date > limitDate))
            {
                warnings.Add(
                    WarningCode.LimitReached,
                    null,
                    $"The limit is reached in {limitDate:0.#}. Later dates repeat the limit table.",
                    $"El límite se alcanza en {limitDate:0.#}. Las fechas posteriores repiten la tabla límite."
                );
            }
            return new(
                [.. dates.Select(date => Period(date, Math.Max(0, (limitDate - date) / (limitDate - initialDate))))],
                limitDate,
                null
            );
        }
    }

    /// <summary>e0 = floor + (ceiling − floor) / (1 + exp(a + b·t)), through the initial e0 and the target.</summary>
    private static Func<double, double> Logistic(
        LogisticPace pace,
        double ceiling,
        double initialDate,
        double initialE0
    )
    {
        var (floor, target) = (pace.Floor, pace.Target);
        if (!(floor < Math.Min(initialE0, target.E0) && ceiling > Math.Max(initialE0, target.E0)))
        {
            throw new NoAnswerException(
                NoAnswerCode.TargetOutOfRange,
                $"The initial e0, {initialE0:0.###}, and the target, {target.E0}, must both lie between floor = {floor} and ceiling = {ceiling:0.###}. Widen them; to go past the limit, put a higher e0 in its table reference.",
                $"La e0 inicial, {initialE0:0.###}, y la meta, {target.E0}, deben estar entre floor = {floor} y ceiling = {ceiling:0.###}. Amplíelos; para superar el límite, ponga una e0 mayor en su referencia de tabla."
            );
        }
        double Exponent(double e0) => Math.Log((ceiling - e0) / (e0 - floor));
        return date =>
            floor
            + (ceiling - floor)
                / (
                    1
                    + Math.Exp(
                        double.Lerp(
                            Exponent(initialE0),
                            Exponent(target.E0),
                            (date - initialDate) / (target.Date - initialDate)
                        )
                    )
                );
    }
}
