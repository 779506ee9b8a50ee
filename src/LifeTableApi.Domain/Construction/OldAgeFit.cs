using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Construction;

/// <summary>The law that carries mortality past the last closed group. Constant means L = l / m.</summary>
public enum ClosureLaw
{
    Constant,
    Kannisto,
    Gompertz,
    Makeham,
}

/// <summary>
/// A law fitted to the groups from FromAge to ToAge. With g = A·exp(B·(x − 80)) at a group's midpoint x,
/// m is g for Gompertz, C + g for Makeham and g / (1 + g) for Kannisto.
/// </summary>
public sealed record OldAgeFit(ClosureLaw Law, double A, double B, double C, int FromAge, int ToAge)
{
    /// <summary>Gompertz passes this near age 120. Higher rates would round a five-year qx to 1.</summary>
    public const double HighestRate = 2;

    private const int YoungestAge = 40;

    /// <summary>The root mean square of ln(observed m / fitted m), weighted by deaths.</summary>
    public double Error { get; init; }

    private sealed record Point(double Age, double Deaths, double Exposure);

    public double RateAt(double age) => Math.Min(HighestRate, C + Rising(age));

    public double ExpectancyAt(int age)
    {
        const double Step = 0.25;
        double alive = 1,
            years = 0;
        for (var x = age + Step / 2; alive > 1e-9 && x < 300; x += Step)
        {
            var rate = RateAt(x);
            var dying = alive * Identities.ProbabilityOfHazard(rate * Step);
            (alive, years) = (alive - dying, years + dying / rate);
        }
        return years;
    }

    /// <summary>
    /// Fits the groups just below an index by Poisson likelihood. Without counts, the table's own person-years are the exposure.
    /// Null when those groups are too few, too young or too erratic to show mortality rising.
    /// </summary>
    internal static OldAgeFit? Of(ClosureLaw law, LifeTable table, int endGroup, IReadOnlyList<double>? exposure)
    {
        var ages = table.Ages;
        var (span, fewest) = law == ClosureLaw.Makeham ? (30, 4) : (20, 3);
        var start = endGroup;
        while (
            start > 0
            && ages[start - 1] >= YoungestAge
            && (ages[endGroup] - ages[start] < span || endGroup - start < fewest)
        )
        {
            start--;
        }

        var weights = exposure ?? table.PersonYears;
        var points = Enumerable
            .Range(start, endGroup - start)
            .Select(i => new Point(ages.Middle(i), table.Mx[i] * weights[i], weights[i]))
            .ToArray();
        var positive = Array.FindAll(points, point => point.Deaths > 0);
        if (positive.Length < fewest)
            return null;

        var guess = new OldAgeFit(
            law,
            points.Sum(p => p.Deaths) / points.Sum(p => p.Exposure * Math.Exp(0.1 * (p.Age - 80))),
            0.1,
            0,
            ages[start],
            ages[endGroup]
        );
        var constant =
            law == ClosureLaw.Makeham
                ? Solver.Minimum(
                    c => (guess with { C = c }).Maximise(points)?.Misfit(points) ?? double.MaxValue,
                    0,
                    positive.Min(p => p.Deaths / p.Exposure),
                    8
                )
                : 0;
        if ((guess with { C = constant }).Maximise(points) is not { B: > 0.02 and < 0.25 } fit)
            return null;
        var squares = positive.Sum(p =>
            p.Deaths * Math.Pow(Math.Log(p.Deaths / p.Exposure / (fit.C + fit.Rising(p.Age))), 2)
        );
        return fit with { Error = Math.Sqrt(squares / positive.Sum(p => p.Deaths)) };
    }

    private double Rising(double age)
    {
        var g = A * Math.Exp(B * (age - 80));
        return Law == ClosureLaw.Kannisto ? 1 / (1 + 1 / g) : g;
    }

    private double Misfit(Point[] points) =>
        points.Sum(p => p.Exposure * (C + Rising(p.Age)) - p.Deaths * Math.Log(C + Rising(p.Age)));

    /// <summary>Fisher scoring on ln A and B.</summary>
    private OldAgeFit? Maximise(Point[] points)
    {
        var fit = this;
        for (var iteration = 0; iteration < 100; iteration++)
        {
            double scoreA = 0,
                scoreB = 0,
                aa = 0,
                ab = 0,
                bb = 0;
            foreach (var (age, deaths, exposure) in points)
            {
                var (x, rising) = (age - 80, fit.Rising(age));
                var (m, slope) = (C + rising, Law == ClosureLaw.Kannisto ? rising * (1 - rising) : rising);
                var (score, information) = ((deaths / m - exposure) * slope, exposure * slope * slope / m);
                (scoreA, scoreB) = (scoreA + score, scoreB + score * x);
                (aa, ab, bb) = (aa + information, ab + information * x, bb + information * x * x);
            }
            var determinant = aa * bb - ab * ab;
            var (moveA, moveB) = ((bb * scoreA - ab * scoreB) / determinant, (aa * scoreB - ab * scoreA) / determinant);
            var size = Math.Abs(moveA) + 20 * Math.Abs(moveB);
            if (!double.IsFinite(size))
                return null;
            if (size < 1e-9)
                return fit;
            fit = fit with { A = fit.A * Math.Exp(moveA / Math.Max(1, size)), B = fit.B + moveB / Math.Max(1, size) };
        }
        return null;
    }
}
