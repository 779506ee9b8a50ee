using MathNet.Numerics.RootFinding;

namespace LifeTableApi.Domain.Numerics;

internal static class Solver
{
    private const double RootAccuracy = 1e-12;
    private const int MostRootSteps = 100;

    // (√5 − 1) / 2: each section keeps this share of the interval, and one of its two inner points.
    private const double Golden = 0.6180339887498949;

    /// <summary>
    /// Where f equals the target between two bounds; null if its values there don't enclose the target.
    /// </summary>
    public static double? Root(Func<double, double> f, double target, double low, double high)
    {
        var atLow = f(low) - target;
        var atHigh = f(high) - target;
        if (atLow == 0)
            return low;
        if (atHigh == 0)
            return high;

        var enclosesTarget = atLow * atHigh < 0;
        if (!enclosesTarget)
            return null;

        // Empirical rules have small steps. Brent then reports failure, having closed in on the step: the best answer
        // there is.
        Brent.TryFindRoot(x => f(x) - target, low, high, RootAccuracy, MostRootSteps, out var root);
        return double.IsFinite(root) ? root : null;
    }

    /// <summary>
    /// The least f strictly between two bounds: a scan, since f may have several dips, then golden sections.
    /// </summary>
    public static double Minimum(
        Func<double, double> f,
        double low,
        double high,
        int scanPoints = 24,
        int sections = 36
    )
    {
        var step = (high - low) / (scanPoints + 1);
        var best = Enumerable.Range(1, scanPoints).Select(i => low + i * step).MinBy(f);
        return GoldenSections(f, best - step, best + step, sections);
    }

    private static double GoldenSections(Func<double, double> f, double low, double high, int sections)
    {
        var left = high - Golden * (high - low);
        var right = low + Golden * (high - low);
        var atLeft = f(left);
        var atRight = f(right);
        for (var i = 0; i < sections; i++)
        {
            if (atLeft < atRight)
            {
                high = right;
                right = left;
                atRight = atLeft;
                left = high - Golden * (high - low);
                atLeft = f(left);
            }
            else
            {
                low = left;
                left = right;
                atLeft = atRight;
                right = low + Golden * (high - low);
                atRight = f(right);
            }
        }
        return (left + right) / 2;
    }
}
