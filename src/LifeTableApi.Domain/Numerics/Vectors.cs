using System.Numerics;

namespace LifeTableApi.Domain.Numerics;

internal static class Vectors
{
    public static double[] Of(int count, Func<int, double> value)
    {
        var values = new double[count];
        for (var i = 0; i < count; i++)
            values[i] = value(i);
        return values;
    }

    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        var sum = 0.0;
        for (var i = 0; i < left.Length; i++)
            sum += left[i] * right[i];
        return sum;
    }

    /// <summary>target += factor·source, several numbers at a time.</summary>
    public static void AddScaled(Span<double> target, ReadOnlySpan<double> source, double factor)
    {
        var i = 0;
        for (; i <= target.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            var sum = new Vector<double>(target[i..]) + new Vector<double>(source[i..]) * factor;
            sum.CopyTo(target[i..]);
        }

        for (; i < target.Length; i++)
            target[i] += source[i] * factor;
    }

    public static double LargestDifference(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        var largest = 0.0;
        for (var i = 0; i < left.Length; i++)
            largest = Math.Max(largest, Math.Abs(left[i] - right[i]));
        return largest;
    }

    /// <summary>Reads y at x along monotone points, rising or falling, and holds the end values beyond them.</summary>
    public static double Interpolate(int count, Func<int, double> xs, Func<int, double> ys, double x)
    {
        var direction = Math.Sign(xs(count - 1) - xs(0));
        var isPastFirst = (x - xs(0)) * direction > 0;
        if (!isPastFirst)
            return ys(0);

        for (var i = 1; i < count; i++)
        {
            var isReached = (xs(i) - x) * direction >= 0;
            if (isReached)
                return double.Lerp(ys(i - 1), ys(i), (x - xs(i - 1)) / (xs(i) - xs(i - 1)));
        }
        return ys(count - 1);
    }
}
