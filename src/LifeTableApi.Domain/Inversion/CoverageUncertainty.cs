using MathNet.Numerics.Distributions;

namespace LifeTableApi.Domain.Inversion;

/// <summary>How well the second census's completeness over the first's is known.</summary>
/// <param name="Error">The standard error of that ratio's logarithm, which is taken to be normal about 0.</param>
/// <param name="Confidence">The probability that an interval is to cover.</param>
public sealed record CoverageUncertainty(double Error, double Confidence)
{
    /// <summary>Where nothing is known. It is chosen and scored by tools/measure_census_interval.py.</summary>
    public const double DefaultError = 0.035;

    /// <summary>z·error: how far the logarithm may lie from 0, either way.</summary>
    internal double Reach => Error * Normal.InvCDF(mean: 0, stddev: 1, 0.5 + Confidence / 2);
}
