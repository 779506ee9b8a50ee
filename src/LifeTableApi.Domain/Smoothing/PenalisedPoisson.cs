using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.Smoothing;

/// <summary>A row of a matrix that is zero but for one run of entries.</summary>
internal sealed record SparseRow(int Start, double[] Entries)
{
    public double Times(ReadOnlySpan<double> vector) => Vectors.Dot(Entries, vector.Slice(Start, Entries.Length));

    /// <summary>Adds weight·rowᵀ·row to a matrix.</summary>
    public void AddSquareTo(SquareMatrix matrix, double weight)
    {
        for (var i = 0; i < Entries.Length; i++)
            Vectors.AddScaled(matrix.Row(Start + i)[Start..(Start + Entries.Length)], Entries, weight * Entries[i]);
    }
}

/// <summary>The deaths of one age group, and its exposure at each single age: a row of C.</summary>
internal sealed record CountedGroup(double Deaths, SparseRow Exposure);

/// <param name="Criterion">−2·ℓ + ln det(F + P), from which λ is chosen.</param>
internal sealed record PoissonSolution(double[] Coefficients, double[] LogRates, double Criterion);

/// <summary>
/// Single-age log rates η = s + X·θ, fitted to deaths in any groups, whose expectation is d = C·exp η. It maximises
/// ℓ = Σ (D·ln d − d) − ½·λ·|R·θ|² by Fisher scoring. TOPALS and graduation differ only in s, X and R.
/// </summary>
/// <param name="offsets">s, for each single age.</param>
/// <param name="basis">X: a row for each single age.</param>
/// <param name="roughness">The rows of R.</param>
internal sealed class PenalisedPoisson(
    double[] offsets,
    SparseRow[] basis,
    SparseRow[] roughness,
    IReadOnlyList<CountedGroup> groups
)
{
    private const int MostSteps = 200;
    private const int MostHalvings = 30;

    // Rounding can defeat a tighter limit.
    private const double SettledMove = 1e-6;

    // As a share of ℓ.
    private const double Rounding = 1e-12;

    private readonly int size = basis.Max(row => row.Start + row.Entries.Length);

    // A group with no exposure says nothing. One with no deaths does.
    private readonly CountedGroup[] observed = [.. groups.Where(group => group.Exposure.Entries.Sum() > 0)];

    public PoissonSolution Solve(double lambda, double[] start)
    {
        var theta = start;
        for (var step = 0; step < MostSteps; step++)
        {
            var (information, score) = Scoring(theta, lambda);
            if (information.Solve(score) is not var (move, logDeterminant))
                break;

            var largest = move.Max(Math.Abs);
            if (largest < SettledMove)
                return new PoissonSolution(theta, LogRates(theta), -2 * Likelihood(theta, lambda) + logDeterminant);

            theta = Improved(theta, move, Math.Min(1, 1 / largest), lambda);
        }
        throw new NoAnswerException(NoAnswerCode.NoDeaths, new SmoothingMessages.TooFewDeathsToFit());
    }

    /// <summary>
    /// The covariance of the log rates, X·V·X′ with V = (F + P)⁻¹, and the effective degrees of freedom, trace(V·F).
    /// </summary>
    public (SquareMatrix Covariance, double DegreesOfFreedom) Uncertainty(PoissonSolution solution, double lambda)
    {
        var v = Scoring(solution.Coefficients, lambda).Information.Invert();
        var f = Scoring(solution.Coefficients, lambda: 0).Information;
        var xv = Array.ConvertAll(basis, row => Vectors.Of(size, k => row.Times(v.Row(k))));
        return (SquareMatrix.Of(basis.Length, (x, y) => basis[y].Times(xv[x])), v.TraceWith(f));
    }

    private double[] LogRates(double[] theta) => Vectors.Of(basis.Length, x => offsets[x] + basis[x].Times(theta));

    private double Likelihood(double[] theta, double lambda)
    {
        var rates = Array.ConvertAll(LogRates(theta), Math.Exp);
        double OfGroup(CountedGroup group)
        {
            var expected = group.Exposure.Times(rates);
            return group.Deaths * Math.Log(expected) - expected;
        }

        // As a sum of squares, since θ′·P·θ loses its digits at a large λ.
        return observed.Sum(OfGroup) - lambda / 2 * roughness.Sum(row => Math.Pow(row.Times(theta), 2));
    }

    /// <summary>F + P, and the gradient of ℓ.</summary>
    private (SquareMatrix Information, double[] Score) Scoring(double[] theta, double lambda)
    {
        var information = new SquareMatrix(size);
        var score = new double[size];
        void Add(SparseRow row, double weight, double residual)
        {
            row.AddSquareTo(information, weight);
            Vectors.AddScaled(score.AsSpan(row.Start, row.Entries.Length), row.Entries, residual);
        }

        var rates = Array.ConvertAll(LogRates(theta), Math.Exp);
        foreach (var (deaths, exposure) in observed)
        {
            var expected = exposure.Times(rates);
            Add(Slopes(exposure, rates, expected), weight: expected, residual: deaths - expected);
        }

        foreach (var row in roughness)
            Add(row, weight: lambda, residual: -lambda * row.Times(theta));

        return (information, score);
    }

    /// <summary>∂ ln d / ∂θ for one group: the rows of X, averaged over its expected deaths.</summary>
    private SparseRow Slopes(SparseRow exposure, double[] rates, double expected)
    {
        var rows = basis.AsSpan(exposure.Start, exposure.Entries.Length);
        var start = rows[0].Start;
        var slopes = new double[rows[^1].Start + rows[^1].Entries.Length - start];
        for (var i = 0; i < rows.Length; i++)
        {
            var share = exposure.Entries[i] * rates[exposure.Start + i] / expected;
            Vectors.AddScaled(slopes.AsSpan(rows[i].Start - start, rows[i].Entries.Length), rows[i].Entries, share);
        }
        return new SparseRow(start, slopes);
    }

    /// <summary>Halves the step while ℓ falls by more than rounding.</summary>
    private double[] Improved(double[] theta, double[] move, double scale, double lambda)
    {
        var before = Likelihood(theta, lambda);
        for (var halving = 0; halving < MostHalvings; halving++)
        {
            double[] moved = [.. theta];
            Vectors.AddScaled(moved, move, scale / Math.Pow(2, halving));
            if (Likelihood(moved, lambda) >= before - Rounding * Math.Abs(before))
                return moved;
        }
        return theta;
    }
}
