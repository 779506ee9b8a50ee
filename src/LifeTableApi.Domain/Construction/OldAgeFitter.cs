using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Construction;

/// <summary>Fits a law to a table's last closed groups, by Poisson likelihood.</summary>
internal static class OldAgeFitter
{
    // Younger deaths owe more to accidents than to ageing.
    private const int YoungestAge = 40;

    // Human mortality rises about a tenth with each year of age. A slope far from that is noise.
    private const double UsualSlope = 0.1;
    private const double FlattestSlope = 0.02;
    private const double SteepestSlope = 0.25;

    private const int MostIterations = 100;
    private const double SettledMove = 1e-9;

    // A move in B changes ln m by about this many times as much, at the far end of the ages fitted.
    private const double YearsOfLeverage = 20;

    private sealed record Point(double Age, double Deaths, double Exposure)
    {
        public double Rate => Deaths / Exposure;
    }

    /// <summary>Null when the groups are too few, too young or too erratic to show mortality rising.</summary>
    /// <param name="exposure">Without counts, the table's own person-years stand in.</param>
    public static OldAgeFit? Fit(ClosureLaw law, LifeTable table, IReadOnlyList<double>? exposure)
    {
        var ages = table.Ages;
        var first = FirstGroup(law, ages);
        var points = Points(table, first, exposure ?? table.PersonYears);
        var withDeaths = Array.FindAll(points, point => point.Deaths > 0);
        if (withDeaths.Length < FewestGroups(law))
            return null;

        var start = new OldAgeFit(law, LevelAtUsualSlope(points), UsualSlope, C: 0, ages[first], ages.OpenAge);
        if (law == ClosureLaw.Makeham)
            start = start with { C = BestConstant(start, points, withDeaths.Min(point => point.Rate)) };

        if (Maximise(start, points) is not { B: > FlattestSlope and < SteepestSlope } fit)
            return null;

        return fit with
        {
            Error = RmsError(fit, withDeaths),
        };
    }

    /// <summary>One more than the law has parameters.</summary>
    private static int FewestGroups(ClosureLaw law) => law == ClosureLaw.Makeham ? 4 : 3;

    /// <summary>Makeham's constant shows only at younger ages.</summary>
    private static int YearsFitted(ClosureLaw law) => law == ClosureLaw.Makeham ? 30 : 20;

    private static int FirstGroup(ClosureLaw law, AgeGrid ages)
    {
        bool IsEnough(int first) =>
            ages.OpenAge - ages[first] >= YearsFitted(law) && ages.Open - first >= FewestGroups(law);

        var group = ages.Open;
        while (group > 0 && ages[group - 1] >= YoungestAge && !IsEnough(group))
            group--;

        return group;
    }

    private static Point[] Points(LifeTable table, int first, IReadOnlyList<double> exposure)
    {
        var groups = Enumerable.Range(first, table.Ages.Open - first);
        return [.. groups.Select(i => new Point(table.Ages.Middle(i), table.Mx[i] * exposure[i], exposure[i]))];
    }

    /// <summary>The A with which the usual slope gives as many deaths as were observed.</summary>
    private static double LevelAtUsualSlope(Point[] points)
    {
        var expected = points.Sum(point =>
            point.Exposure * Math.Exp(UsualSlope * (point.Age - OldAgeFit.ReferenceAge))
        );
        return points.Sum(point => point.Deaths) / expected;
    }

    /// <summary>Makeham's C, by profile likelihood: A and B are fitted anew for each value tried.</summary>
    private static double BestConstant(OldAgeFit start, Point[] points, double lowestRate)
    {
        double Misfit(double constant) =>
            Maximise(start with { C = constant }, points) is { } fit
                ? MinusLogLikelihood(fit, points)
                : double.MaxValue;

        return Solver.Minimum(Misfit, 0, lowestRate, scanPoints: 8);
    }

    /// <summary>Σ (E·m − D·ln m).</summary>
    private static double MinusLogLikelihood(OldAgeFit fit, Point[] points) =>
        points.Sum(point =>
        {
            var m = fit.UncappedRateAt(point.Age);
            return point.Exposure * m - point.Deaths * Math.Log(m);
        });

    private static double RmsError(OldAgeFit fit, Point[] points)
    {
        double LogError(Point point) => Math.Log(point.Rate / fit.UncappedRateAt(point.Age));

        var squares = points.Sum(point => point.Deaths * Math.Pow(LogError(point), 2));
        return Math.Sqrt(squares / points.Sum(point => point.Deaths));
    }

    /// <summary>Fisher scoring on ln A and B. Null if it doesn't settle.</summary>
    private static OldAgeFit? Maximise(OldAgeFit fit, Point[] points)
    {
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            var (moveLogA, moveB) = ScoringMove(fit, points);
            var size = Math.Abs(moveLogA) + YearsOfLeverage * Math.Abs(moveB);
            if (!double.IsFinite(size))
                return null;
            if (size < SettledMove)
                return fit;

            // No step moves ln m by more than about 1.
            var damping = Math.Max(1, size);
            fit = fit with { A = fit.A * Math.Exp(moveLogA / damping), B = fit.B + moveB / damping };
        }
        return null;
    }

    /// <summary>The inverse of the information matrix, times the score.</summary>
    private static (double LogA, double B) ScoringMove(OldAgeFit fit, Point[] points)
    {
        double scoreA = 0,
            scoreB = 0;
        double informationAA = 0,
            informationAB = 0,
            informationBB = 0;
        foreach (var (age, deaths, exposure) in points)
        {
            var x = age - OldAgeFit.ReferenceAge;
            var rising = fit.RisingPartAt(age);
            var m = fit.C + rising;

            // ∂m/∂ln A. By B it is x times as much.
            var derivative = fit.Law == ClosureLaw.Kannisto ? rising * (1 - rising) : rising;
            var score = (deaths / m - exposure) * derivative;
            var information = exposure * derivative * derivative / m;

            scoreA += score;
            scoreB += score * x;
            informationAA += information;
            informationAB += information * x;
            informationBB += information * x * x;
        }

        var determinant = informationAA * informationBB - informationAB * informationAB;
        var moveLogA = (informationBB * scoreA - informationAB * scoreB) / determinant;
        var moveB = (informationAA * scoreB - informationAB * scoreA) / determinant;
        return (moveLogA, moveB);
    }
}
