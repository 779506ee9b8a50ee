namespace LifeTableApi.Domain.Numerics;

/// <summary>
/// A small dense matrix. Thousands are inverted in each round of a fit, where a general library's copies and checks
/// cost more than the arithmetic.
/// </summary>
internal sealed class SquareMatrix(int size)
{
    private readonly double[] values = new double[size * size];

    public int Size => size;

    public ref double this[int row, int column] => ref values[row * size + column];

    public static SquareMatrix Of(int size, Func<int, int, double> entry)
    {
        var matrix = new SquareMatrix(size);
        for (var i = 0; i < matrix.values.Length; i++)
            matrix.values[i] = entry(i / size, i % size);

        return matrix;
    }

    public Span<double> Row(int row) => values.AsSpan(row * size, size);

    public SquareMatrix Copy()
    {
        var copy = new SquareMatrix(size);
        copy.CopyFrom(this);
        return copy;
    }

    public void CopyFrom(SquareMatrix other) => other.values.CopyTo(values, 0);

    public void Add(SquareMatrix other, double factor = 1) => Vectors.AddScaled(values, other.values, factor);

    public double[] Times(ReadOnlySpan<double> vector)
    {
        var product = new double[size];
        for (var i = 0; i < size; i++)
            product[i] = Vectors.Dot(Row(i), vector);

        return product;
    }

    public SquareMatrix Times(SquareMatrix other)
    {
        var product = new SquareMatrix(size);
        for (var i = 0; i < size; i++)
        {
            for (var k = 0; k < size; k++)
                Vectors.AddScaled(product.Row(i), other.Row(k), this[i, k]);
        }
        return product;
    }

    public SquareMatrix Transposed() => Of(size, (row, column) => this[column, row]);

    /// <summary>v′·M·v.</summary>
    public double Quadratic(double[] vector) => Vectors.Dot(vector, Times(vector));

    /// <summary>The trace of this times a symmetric matrix.</summary>
    public double TraceWith(SquareMatrix symmetric) => Vectors.Dot(values, symmetric.values);

    /// <summary>Solves M·x = b for a symmetric M, and gives ln det M. Null if M is not positive definite.</summary>
    public (double[] Solution, double LogDeterminant)? Solve(ReadOnlySpan<double> rightSide)
    {
        double[] factor = [.. values];
        if (!Cholesky.Factor(factor, size))
            return null;

        double[] solution = [.. rightSide];
        Cholesky.Solve(factor, solution);
        return (solution, Cholesky.LogDeterminant(factor, size));
    }

    /// <summary>
    /// In place, by Gauss-Jordan elimination. The matrix must be positive definite, and then needs no pivoting.
    /// </summary>
    public SquareMatrix Invert()
    {
        for (var pivot = 0; pivot < size; pivot++)
        {
            var pivotRow = Row(pivot);
            var scale = 1 / pivotRow[pivot];
            pivotRow[pivot] = 1;
            foreach (ref var entry in pivotRow)
                entry *= scale;

            for (var i = 0; i < size; i++)
            {
                if (i == pivot)
                    continue;

                var factor = this[i, pivot];
                this[i, pivot] = 0;
                Vectors.AddScaled(Row(i), pivotRow, -factor);
            }
        }
        return this;
    }
}
