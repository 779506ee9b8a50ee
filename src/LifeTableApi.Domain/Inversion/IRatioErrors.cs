namespace LifeTableApi.Domain.Inversion;

/// <summary>How far a list of observed ratios can be trusted.</summary>
internal interface IRatioErrors
{
    /// <summary>Between the errors in ln(ratio) of two observations, by their places in the list.</summary>
    double Covariance(int one, int other);
}

internal sealed class IndependentErrors(double[] variances) : IRatioErrors
{
    public double Covariance(int one, int other) => one == other ? variances[one] : 0;
}
