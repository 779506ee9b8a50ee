using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Projections;
using LifeTableApi.Results;

namespace LifeTableApi.Features.LeeCarterForecasts;

/// <summary>The choices behind a forecast, and the model that was fitted.</summary>
internal sealed record LeeCarterShare() : MethodReport("lee-carter")
{
    /// <summary>The rule for ax after early childhood.</summary>
    public required AxRule AxRule { get; init; }

    /// <summary>The rule for ax at ages 0 and 1–4.</summary>
    public required InfantRule InfantRule { get; init; }

    /// <summary>The probability that each interval covers the true value.</summary>
    public required double Confidence { get; init; }

    /// <summary>The date from which a projection starts, as a decimal year.</summary>
    public required double InitialDate { get; init; }

    /// <summary>The pace of a projection, with its defaults filled in.</summary>
    public PaceBody? Pace { get; init; }

    /// <summary>The rates from which a Lee-Carter forecast starts.</summary>
    public required JumpOff JumpOff { get; init; }

    /// <summary>The fitted Lee-Carter model.</summary>
    public LeeCarterReport? LeeCarter { get; init; }
}

/// <summary>ln m(x, t) = ax + bx·kt, with k a random walk with drift.</summary>
/// <param name="Ax">The mean of ln m at each age.</param>
/// <param name="Bx">Each age's share of the change.</param>
/// <param name="Kt">The mortality index in each of the years given.</param>
/// <param name="Drift">The change in k each year.</param>
/// <param name="Sigma">The standard deviation of one year's shock to k.</param>
/// <param name="VarianceExplained">The share of the variance of ln m over time that the model holds.</param>
internal sealed record LeeCarterReport(
    double[] Ax,
    double[] Bx,
    double[] Kt,
    double Drift,
    double Sigma,
    double VarianceExplained
);
