using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.SmallAreas;

/// <summary>
/// One Newton step on each ln σₖ², by restricted likelihood. Its curvature is the average information, which costs
/// cells² an area where the expected one costs cells³.
/// </summary>
/// <param name="parts">Sₖ = σₖ²·Mₖ.</param>
internal sealed class SpreadStep(AreaSpread spread, SquareMatrix[] parts)
{
    private const int Parts = AreaSpread.Parts;

    // Σ aᵢ′·Sₖ·aᵢ, and Σ (Sₖ·aᵢ)′·Qᵢ·(Sₗ·aᵢ).
    private readonly double[] squares = new double[Parts];
    private readonly SquareMatrix information = new(Parts);

    // What heavy tails add to trace(Σ Qᵢ·S₁).
    private double extraLevelTrace;

    /// <param name="levelScale">The area's own multiple of S₁.</param>
    public void Add(double[] a, SquareMatrix precision, double levelScale)
    {
        var pulls = Array.ConvertAll(parts, part => part.Times(a));
        if (levelScale != 1)
        {
            pulls[0] = Array.ConvertAll(pulls[0], pull => levelScale * pull);
            extraLevelTrace += (levelScale - 1) * precision.TraceWith(parts[0]);
        }

        for (var k = 0; k < Parts; k++)
        {
            squares[k] += Vectors.Dot(a, pulls[k]);
            var weighted = precision.Times(pulls[k]);
            for (var l = 0; l < Parts; l++)
                information[k, l] += Vectors.Dot(weighted, pulls[l]) / 2;
        }
    }

    /// <summary>
    /// gₖ = ½·[Σ a′Sₖa − trace((Σ Q − correction)·Sₖ)], less the pull of the prior. Returns the largest move.
    /// </summary>
    public double Take(SquareMatrix totalPrecision, SquareMatrix correction, double longestMove)
    {
        const double PriorWeight = 1 / (AreaSpread.PriorError * AreaSpread.PriorError);

        var gradient = new double[Parts];
        for (var k = 0; k < Parts; k++)
        {
            var trace =
                totalPrecision.TraceWith(parts[k]) - correction.TraceWith(parts[k]) + (k == 0 ? extraLevelTrace : 0);
            gradient[k] =
                (squares[k] - trace) / 2 - PriorWeight * (spread.LogVariances[k] - AreaSpread.PriorLogVariance(k));

            // Where the data want a part smaller, the curvature in its logarithm is greater than the information says.
            information[k, k] += PriorWeight + Math.Max(0, (trace - squares[k]) / 2);
        }

        var moves = Array.ConvertAll(information.Invert().Times(gradient), move =>
            Math.Clamp(move, -longestMove, longestMove)
        );
        Vectors.AddScaled(spread.LogVariances, moves, 1);
        return moves.Max(Math.Abs);
    }
}
