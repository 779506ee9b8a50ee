namespace LifeTableApi.Features.LeeCarterForecasts;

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
