using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <summary>l(x+n) = Constant + Carry·l(x) across one group.</summary>
internal readonly record struct SurvivorStep(double Constant, double Carry);

/// <summary>
/// Survivors linked group to group, as Moya and Lerda link them. Where one group has no link, the survivors at its end
/// are free (Moya's l5), and every later l is a straight line in that number.
/// </summary>
internal sealed class SurvivorChain
{
    private const double Margin = 0.01;

    private readonly AgeGrid ages;
    private readonly double[] intercepts,
        slopes;

    public SurvivorChain(PersonYearsColumn column, int? freeGroup, Func<int, SurvivorStep> stepAcross)
    {
        ages = column.Ages;
        (intercepts, slopes) = (new double[ages.Count], new double[ages.Count]);
        intercepts[0] = High = column.Radix;
        for (var i = 0; i < ages.Open; i++)
        {
            if (i == freeGroup)
            {
                // The free group's implied ax must lie inside it.
                slopes[i + 1] = 1;
                RequirePositive(column.MeanSurvivors(i), -1, i);
                RequirePositive(intercepts[i] - column.MeanSurvivors(i), 0, i);
                continue;
            }
            var step = stepAcross(i);
            (intercepts[i + 1], slopes[i + 1]) = (step.Constant + step.Carry * intercepts[i], step.Carry * slopes[i]);
            RequirePositive(intercepts[i + 1], slopes[i + 1], i);
            RequirePositive(intercepts[i] - intercepts[i + 1], slopes[i] - slopes[i + 1], i);
        }
    }

    /// <summary>With <see cref="High"/>, the free values that keep every q between 0 and 1.</summary>
    public double Low { get; private set; }

    public double High { get; private set; }

    /// <summary>The first age at which no free value keeps q between 0 and 1.</summary>
    public int? FailsAt { get; private set; }

    public double[] Survivors(double free) => Vectors.Of(ages.Count, i => intercepts[i] + slopes[i] * free);

    public double[] Probabilities(double free) => LifeTable.Probabilities(Survivors(free));

    /// <summary>At the very ends of the range some q is 0 or 1, so the search keeps clear of them.</summary>
    public double Smoothest() =>
        Solver.Minimum(Roughness, double.Lerp(Low, High, Margin), double.Lerp(High, Low, Margin));

    /// <summary>The sum of squared fourth differences of ln q from age 10; of a lower order where groups are few.</summary>
    public double Roughness(double free)
    {
        var qx = Probabilities(free);
        Span<double> logs = stackalloc double[ages.Count];
        var count = 0;
        for (var i = 0; i < ages.Open; i++)
        {
            if (ages[i] >= 10 || ages.OpenAge < 25 && ages[i] >= 5)
                logs[count++] = Math.Log(Math.Max(qx[i], 1e-300) / ages.Width(i));
        }
        for (var order = 0; order < 4 && count > 1; order++, count--)
        {
            for (var i = 0; i + 1 < count; i++)
                logs[i] = logs[i + 1] - logs[i];
        }
        return Vectors.Dot(logs[..count], logs[..count]);
    }

    /// <summary>The given l5 if it is valid, or else the smoothest.</summary>
    public double Choose(double? l5, WarningLog warnings)
    {
        if (FailsAt is { } age)
        {
            throw new NoAnswerException(
                NoAnswerCode.NoValidL5,
                $"No l5 keeps every qx between 0 and 1: the method breaks down at age {age}. Use the method smooth, which always has an answer.",
                $"Ningún l5 mantiene todas las qx entre 0 y 1: el método falla a la edad {age}. Use el método smooth, que siempre tiene respuesta."
            );
        }
        if (l5 is not { } given)
            return ChooseSmoothest(warnings);
        if (!(given > Low && given < High))
        {
            var (qx, format) = (Probabilities(given), High > 1000 ? "0.##" : "G8");
            var where = ages.Ages.Where((_, i) => i < ages.Open && qx[i] is not (> 0 and < 1)).FirstOrDefault();
            var (low, high) = (
                Low.ToString(format, System.Globalization.CultureInfo.InvariantCulture),
                High.ToString(format, System.Globalization.CultureInfo.InvariantCulture)
            );
            throw new NoAnswerException(
                NoAnswerCode.L5OutOfRange,
                $"l5 = {given} gives impossible deaths at age {where}. Use an l5 between {low} and {high}, or leave it out.",
                $"l5 = {given} da defunciones imposibles a la edad {where}. Use un l5 entre {low} y {high}, u omítalo."
            );
        }
        WarnOfZigzag(given, warnings);
        return given;
    }

    private double ChooseSmoothest(WarningLog warnings)
    {
        var best = Smoothest();
        if (Math.Min(best - Low, High - best) < 1.5 * Margin * (High - Low))
        {
            warnings.Add(
                WarningCode.L5AtEdge,
                null,
                $"The smoothest l5 lies outside its valid range, so one at the range's edge was taken. The method is breaking down, usually at the oldest ages: use smooth.",
                $"El l5 más suave queda fuera de su rango válido, así que se tomó uno en el borde. El método está fallando, casi siempre en las últimas edades: use smooth."
            );
        }
        return best;
    }

    /// <summary>
    /// A higher l5 lowers q in the groups that start at 10, 20, 30… and raises it in the others. That is Moya's worked
    /// example and his table 2; the sentence that sums up his rule has the two directions swapped.
    /// </summary>
    private void WarnOfZigzag(double l5, WarningLog warnings)
    {
        var best = Smoothest();
        var (qx, smooth) = (Probabilities(l5), Probabilities(best));
        var zigzag = Enumerable
            .Range(1, ages.Open - 1)
            .FirstOrDefault(i =>
                ages[i] >= 15
                && (
                    Math.Abs(qx[i] / smooth[i] - 1) > 0.15
                    || qx[i] < qx[i - 1] && smooth[i] > smooth[i - 1] && Math.Abs(qx[i] / smooth[i] - 1) > 0.02
                )
            );
        if (zigzag == 0)
            return;
        Text advice =
            l5 < best
                ? new(
                    $"it peaks in the groups that start at multiples of 10. Raise l5",
                    $"tiene picos en los grupos que empiezan en múltiplos de 10. Aumente l5"
                )
                : new(
                    $"it dips in the groups that start at multiples of 10. Lower l5",
                    $"tiene valles en los grupos que empiezan en múltiplos de 10. Reduzca l5"
                );
        warnings.Add(
            WarningCode.L5Zigzag,
            ages[zigzag],
            $"With l5 = {l5}, qx zigzags: {advice} toward {best:G6}.",
            $"Con l5 = {l5}, qx zigzaguea: {advice} hacia {best:G6}."
        );
    }

    private void RequirePositive(double intercept, double slope, int group)
    {
        if (slope > 0)
            Low = Math.Max(Low, -intercept / slope);
        else if (slope < 0)
            High = Math.Min(High, -intercept / slope);
        if (!(Low < High) || slope == 0 && !(intercept >= 0))
            FailsAt ??= ages[group];
    }
}
