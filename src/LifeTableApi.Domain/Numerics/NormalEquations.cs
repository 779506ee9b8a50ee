namespace LifeTableApi.Domain.Numerics;

/// <summary>A weighted least-squares problem, gathered one observation at a time: XᵀWX·β = XᵀWy.</summary>
internal sealed class NormalEquations(int size)
{
    private readonly double[] lowerTriangle = new double[size * size];
    private readonly double[] rightSide = new double[size];

    /// <param name="start">The first unknown that the observation involves.</param>
    /// <param name="row">Its coefficients on that unknown and the next ones.</param>
    public void Add(int start, ReadOnlySpan<double> row, double value, double weight)
    {
        Vectors.AddScaled(rightSide.AsSpan(start, row.Length), row, weight * value);
        for (var i = 0; i < row.Length; i++)
        {
            var upToDiagonal = lowerTriangle.AsSpan((start + i) * size + start, i + 1);
            Vectors.AddScaled(upToDiagonal, row[..(i + 1)], weight * row[i]);
        }
    }

    /// <summary>Null if the observations don't fix every unknown. Works in place, so call it once.</summary>
    public double[]? Solve()
    {
        if (!Cholesky.Factor(lowerTriangle, size))
            return null;

        Cholesky.Solve(lowerTriangle, rightSide);
        return rightSide;
    }
}
