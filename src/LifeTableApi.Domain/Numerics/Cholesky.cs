namespace LifeTableApi.Domain.Numerics;

/// <summary>
/// Solves small symmetric positive-definite systems in place, from the lower triangle of a row-major array.
/// It sits in the inner loop of every inversion, where a general matrix library's copies cost more than the arithmetic.
/// </summary>
internal static class Cholesky
{
    /// <summary>Overwrites the matrix with its factor. False if it is not positive definite.</summary>
    public static bool Factor(double[] matrix, int size)
    {
        for (var i = 0; i < size; i++)
        {
            var row = matrix.AsSpan(i * size, size);
            var first = Math.Max(0, row[..(i + 1)].IndexOfAnyExcept(0.0));
            for (var j = first; j <= i; j++)
            {
                var rest = row[j] - Vectors.Dot(row[first..j], matrix.AsSpan(j * size + first, j - first));
                if (j < i)
                    row[j] = rest / matrix[j * size + j];
                else if (rest > 0)
                    row[j] = Math.Sqrt(rest);
                else
                    return false;
            }
        }
        return true;
    }

    public static void Solve(double[] factor, Span<double> values)
    {
        var size = values.Length;
        for (var i = 0; i < size; i++)
            values[i] = (values[i] - Vectors.Dot(factor.AsSpan(i * size, i), values[..i])) / factor[i * size + i];
        for (var i = size - 1; i >= 0; i--)
        {
            values[i] /= factor[i * size + i];
            Vectors.AddScaled(values[..i], factor.AsSpan(i * size, i), -values[i]);
        }
    }

    public static double LogDeterminant(double[] factor, int size) =>
        2 * Enumerable.Range(0, size).Sum(i => Math.Log(factor[i * size + i]));
}
