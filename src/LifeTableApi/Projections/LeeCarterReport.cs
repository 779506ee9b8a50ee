using LifeTableApi.Domain.Projection;

namespace LifeTableApi.Projections;

/// <summary>ln m(x, t) = ax + bx·kt, with k a random walk with drift.</summary>
/// <param name="Ax">The mean of ln m at each age.</param>
/// <param name="Bx">Each age's share of the change.</param>
/// <param name="Kt">The mortality index in each of the years given.</param>
/// <param name="Drift">The change in k each year.</param>
/// <param name="Sigma">The standard deviation of one year's shock to k.</param>
/// <param name="VarianceExplained">
/// The share of the variance of ln m over time, or of the Poisson deviance, that the model holds.
/// </param>
internal sealed record LeeCarterReport(
    double[] Ax,
    double[] Bx,
    double[] Kt,
    double Drift,
    double Sigma,
    double VarianceExplained
)
{
    /// <summary>svd for rates. poisson for counts, and for rates that have zeros or are mostly noise.</summary>
    public LeeCarterFit Fit { get; private init; }

    /// <param name="population">Its place among those fitted together.</param>
    public static LeeCarterReport Of(LeeCarterModel model, int population) =>
        new([.. model.Ax[population]], [.. model.Bx], [.. model.Kt], model.Drift, model.Sigma, model.VarianceExplained)
        {
            Fit = model.Fit,
        };
}
