using LifeTableApi.Domain.Construction;

namespace LifeTableApi.Results;

/// <summary>
/// The closure of a table. With g = a·exp(b·(x − 80)), m is g for Gompertz, c + g for Makeham and g / (1 + g) for
/// Kannisto.
/// </summary>
/// <param name="Law">The law that was used: constant if the one asked for could not be fitted.</param>
/// <param name="OpenAge">The start of the open group, in years.</param>
internal sealed record ClosureReport(ClosureLaw Law, int OpenAge)
{
    /// <summary>The first age fitted.</summary>
    public int? FitFrom { get; init; }

    /// <summary>The age at which the fitted groups end and the law takes over.</summary>
    public int? FitTo { get; init; }

    /// <summary>The level at age 80.</summary>
    public double? A { get; init; }

    /// <summary>The rise for each year of age.</summary>
    public double? B { get; init; }

    /// <summary>Makeham's constant, per person-year.</summary>
    public double? C { get; init; }

    /// <summary>The root mean square of ln(observed m / fitted m).</summary>
    public double? RmsError { get; init; }

    /// <summary>What closure did to life expectancy at the first age, in years.</summary>
    public double? E0Change { get; init; }

    /// <summary>
    /// The automatic estimate of life expectancy at the input's open age, in years, whichever law was used.
    /// </summary>
    public double? EstimatedOpenEx { get; init; }

    /// <summary>The standard error of that estimate, in years.</summary>
    public double? EstimateError { get; init; }

    public static ClosureReport Of(ClosedTable closed)
    {
        var fit = closed.Fit;
        return new ClosureReport(closed.Law, closed.Table.Ages.OpenAge)
        {
            FitFrom = fit?.FromAge,
            FitTo = fit?.ToAge,
            A = fit?.A,
            B = fit?.B,
            C = fit?.Law == ClosureLaw.Makeham ? fit.C : null,
            RmsError = fit?.Error,
            E0Change = closed.ExpectancyChange,
            EstimatedOpenEx = closed.Estimate?.Expectancy,
            EstimateError = closed.Estimate?.Expectancy * closed.Estimate?.RelativeError,
        };
    }
}
