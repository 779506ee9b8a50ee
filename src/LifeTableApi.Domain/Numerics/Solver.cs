using MathNet.Numerics.RootFinding;

namespace LifeTableApi.Domain.Numerics;

internal static class Solver
{
    /// <summary>Where f equals the target between two bounds; null if its values there don't enclose the target.</summary>
    public static double? Root(Func<double, double> f, double target, double low, double high)
    {
        double atLow = f(low) - target,
            atHigh = f(high) - target;
        if (atLow == 0)
            return low;
        if (atHigh == 0)
            return high;
        if (!(atLow * atHigh < 0))
            return null;

        // Empirical rules have small steps. Brent then reports failure, having closed in on the step: the best answer there is.
        Brent.TryFindRoot(x => f(x) - target, low, high, 1e-12, 100, out var root);
        return double.IsFinite(root) ? root : null;
    }

    /// <summary>The least f strictly between two bounds: a scan, since f may have several dips, then golden sections.</summary>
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

        const double Golden = 0.6180339887498949;
        (low, high) = (best - step, best + step);
        double left = high - Golden * (high - low),
            right = low + Golden * (high - low);
        double atLeft = f(left),
            atRight = f(right);
        for (var i = 0; i < sections; i++)
        {
            if (atLeft < atRight)
            {
                (high, right, atRight) = (right, left, atLeft);
                atLeft = f(left = high - Golden * (high - low));
            }
            else
            {
                (low, left, atLeft) = (left, right, atRight);
                atRight = f(right = low + Golden * (high - low));
            }
        }
        return (left + right) / 2;
    }
}
