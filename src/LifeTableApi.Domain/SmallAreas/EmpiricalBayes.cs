using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.SmallAreas;

/// <summary>An area's log rates, and how they follow its own data.</summary>
/// <param name="Following">Ω·Q: the move of each fitted log rate with each observed one.</param>
internal sealed record AreaPosterior(double[] LogRates, SquareMatrix Covariance, SquareMatrix Following);

/// <summary>
/// Fits all the areas at once: ηᵢ = μ + uᵢ, with uᵢ normal with the covariance Ω, and Poisson deaths. By Laplace's
/// approximation each round takes the deaths for normal observations z of η, with the variances 1 / w.
/// </summary>
internal sealed class EmpiricalBayes
{
    private const int MostRounds = 60;
    private const double SettledMove = 1e-5;

    // In a log rate or a log variance.
    private const double LongestMove = 1;

    // The spread is then held, and only the rates settle. Many areas fix it long before.
    private const int RoundsForSpread = 30;
    private const double SettledSpread = 1e-3;

    // Student's t, for heavy tails.
    private const double TailDegrees = 4;

    // The correction for μ's own error costs cells³ an area. It is small among many, so beyond this much work it is
    // sampled.
    private const double MostWorkForCorrection = 5e6;

    private readonly IReadOnlyList<Area> areas;
    private readonly AreaTails tails;
    private readonly AreaSpread spread;
    private readonly int cells;
    private readonly double[][] logRates;
    private readonly double[] levelScales;
    private readonly double[] lentRates;

    // Kept between the two passes of a round: inverting is most of the work.
    private readonly SquareMatrix[] precisions;

    private SquareMatrix[] parts = [];
    private SquareMatrix omega;
    private SquareMatrix meanCovariance;

    public EmpiricalBayes(AgeGrid ages, IReadOnlyList<Area> areas, AreaTails tails)
    {
        this.areas = areas;
        this.tails = tails;
        cells = areas[0].Deaths.Length;
        spread = new AreaSpread(ages, sexes: cells / ages.Count);
        omega = new SquareMatrix(cells);
        meanCovariance = new SquareMatrix(cells);
        precisions = [.. areas.Select(_ => new SquareMatrix(cells))];
        levelScales = Vectors.Of(areas.Count, _ => 1);

        var pooled = Area.PooledRates(areas);
        logRates = [.. areas.Select(_ => Array.ConvertAll(pooled, Math.Log))];

        // A cell with no deaths anywhere shares its half a death among the areas, by their exposure.
        var deaths = Area.Sum(areas, area => area.Deaths);
        lentRates = Vectors.Of(cells, cell => deaths[cell] > 0 ? 0 : pooled[cell]);
    }

    /// <summary>False if the rates were still moving after the last round.</summary>
    public bool Run(CancellationToken cancellation)
    {
        var spreadMoves = true;
        for (var round = 0; round < MostRounds; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            parts = spread.Covariances();
            omega = new SquareMatrix(cells);
            Array.ForEach(parts, part => omega.Add(part));

            var (mean, totalPrecision) = FitMean();
            var step = spreadMoves ? new SpreadStep(spread, parts) : null;
            var largestMove = MoveRates(mean, step);
            if (step is null && largestMove < SettledMove)
                return true;

            if (step is not null)
            {
                spreadMoves =
                    step.Take(totalPrecision, Correction(), LongestMove) > SettledSpread && round < RoundsForSpread;
            }
        }
        return false;
    }

    /// <summary>With A = I − Ω·Q, Cov η = A·Ω + A·U·A′: the area's own uncertainty, and the region's.</summary>
    public AreaPosterior Posterior(int area)
    {
        var ownOmega = OmegaOf(area);
        var following = ownOmega.Times(precisions[area]);
        var left = SquareMatrix.Of(cells, (a, b) => (a == b ? 1 : 0) - following[a, b]);

        var inner = meanCovariance.Times(left.Transposed());
        inner.Add(ownOmega);
        return new AreaPosterior(logRates[area], left.Times(inner), following);
    }

    private SquareMatrix OmegaOf(int area)
    {
        if (tails == AreaTails.Normal)
            return omega;

        var own = omega.Copy();
        own.Add(parts[0], levelScales[area] - 1);
        return own;
    }

    /// <summary>w = N·exp η.</summary>
    private double Expected(int area, int cell) => areas[area].Exposure[cell] * Math.Exp(logRates[area][cell]);

    /// <summary>z = η + (D − w) / w. A cell with nobody in it has no say, and any value will do.</summary>
    private double[] Observations(int area) => Vectors.Of(cells, cell =>
        {
            var deaths = areas[area].Deaths[cell] + lentRates[cell] * areas[area].Exposure[cell];
            var expected = Expected(area, cell);
            return expected > 0 ? logRates[area][cell] + (deaths - expected) / expected : 0;
        });

    /// <summary>Qᵢ = (Ω + diag(1 / w))⁻¹, U = (Σ Qᵢ)⁻¹ and μ = U·Σ Qᵢ·zᵢ.</summary>
    private (double[] Mean, SquareMatrix TotalPrecision) FitMean()
    {
        // So large that the cell's row and column of Q vanish.
        const double VarianceOfNobody = 1e100;

        var total = new SquareMatrix(cells);
        var weightedSum = new double[cells];
        foreach (var (area, precision) in precisions.Index())
        {
            precision.CopyFrom(OmegaOf(area));
            for (var cell = 0; cell < cells; cell++)
                precision[cell, cell] += Math.Min(1 / Expected(area, cell), VarianceOfNobody);

            total.Add(precision.Invert());
            Vectors.AddScaled(weightedSum, precision.Times(Observations(area)), 1);
        }

        meanCovariance = total.Copy().Invert();
        return (meanCovariance.Times(weightedSum), total);
    }

    /// <summary>ηᵢ = μ + Ω·aᵢ, with aᵢ = Qᵢ·(zᵢ − μ). Returns the largest move.</summary>
    private double MoveRates(double[] mean, SpreadStep? step)
    {
        var largest = 0.0;
        foreach (var (area, precision) in precisions.Index())
        {
            var residuals = Observations(area);
            Vectors.AddScaled(residuals, mean, -1);
            var a = precision.Times(residuals);
            var departure = OmegaOf(area).Times(a);
            for (var cell = 0; cell < cells; cell++)
            {
                var move = mean[cell] + departure[cell] - logRates[area][cell];
                logRates[area][cell] += Math.Clamp(move, -LongestMove, LongestMove);
                largest = Math.Max(largest, Math.Abs(move));
            }

            step?.Add(a, precision, levelScales[area]);
            if (step is not null && tails == AreaTails.Heavy)
                levelScales[area] = LevelScale(area, a);
        }
        return largest;
    }

    /// <summary>
    /// Student's t is a normal whose variance is scaled for each area. EM gives (ν + E level²) / (ν + 1), in units of
    /// σ₁².
    /// </summary>
    private double LevelScale(int area, double[] a)
    {
        var scale = levelScales[area];
        var variance = scale * Math.Exp(spread.LogVariances[0]);
        var meanSquare =
            scale
            * (1 + variance * (Math.Pow(Vectors.Dot(spread.Taper, a), 2) - precisions[area].Quadratic(spread.Taper)));
        return (TailDegrees + meanSquare) / (TailDegrees + 1);
    }

    /// <summary>Σ Qᵢ·U·Qᵢ, by which the restricted likelihood allows for μ having been fitted.</summary>
    private SquareMatrix Correction()
    {
        const int FewestSampled = 4;

        var sampled = (int)Math.Min(areas.Count, Math.Max(FewestSampled, MostWorkForCorrection / Math.Pow(cells, 3)));
        var sum = new SquareMatrix(cells);
        for (var i = 0; i < sampled; i++)
        {
            var precision = precisions[(int)((long)i * areas.Count / sampled)];
            sum.Add(precision.Times(meanCovariance).Times(precision), (double)areas.Count / sampled);
        }
        return sum;
    }
}
