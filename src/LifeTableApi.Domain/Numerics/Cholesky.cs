namespace LifeTableApi.Domain.Numerics;

/// <summary>
/// Solves small symmetric positive-definite systems in place, from the lower triangle of a row-major array.
/// It sits in the inner loop of every inversion, where a general matrix library's copies cost more than the arithmetic.
/// </summary>
internal static class Cholesky
{
    /// <summary>Overwrites the matrix A with L, where A = L·Lᵀ. False if it is not positive definite.</summary>
    public static bool Factor(double[] matrix, int size)
    {
        for (var i = 0; i < size; i++)
        {
            var row = matrix.AsSpan(i * size, size);

            // Leading zeros stay zero, which makes a banded matrix cheap.
            var first = Math.Max(0, row[..(i + 1)].IndexOfAnyExcept(0.0));
            for (var j = first; j < i; j++)
            {
                var earlierRow = matrix.AsSpan(j * size, size);
                row[j] = (row[j] - Vectors.Dot(row[first..j], earlierRow[first..j])) / earlierRow[j];
            }

            var pivot = row[i] - Vectors.Dot(row[first..i], row[first..i]);
            if (pivot is <= 0 or double.NaN)
                return false;

            row[i] = Math.Sqrt(pivot);
        }
        return true;
    }

    /// <summary>Overwrites b with the x for which A·x = b.</summary>
    public static void Solve(double[] factor, Span<double> values)
    {
        var size = values.Length;

        // Forward: L·y = b.
        for (var i = 0; i < size; i++)
            values[i] = (values[i] - Vectors.Dot(factor.AsSpan(i * size, i), values[..i])) / factor[i * size + i];

        // Backward: Lᵀ·x = y.
        for (var i = size - 1; i >= 0; i--)
        {
            values[i] /= factor[i * size + i];
            Vectors.AddScaled(values[..i], factor.AsSpan(i * size, i), -values[i]);
        }
    }

    public static double LogDeterminant(double[] factor, int size) =>
        2 * Enumerable.Range(0, size).Sum(i => Math.Log(factor[i * size + i]));
}
