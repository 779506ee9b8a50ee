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

    public static ClosureReport Of(ClosedTable closed)
    {
        var openAge = closed.Table.Ages.OpenAge;
        if (closed.Fit is not { } fit)
            return new ClosureReport(ClosureLaw.Constant, openAge) { E0Change = closed.ExpectancyChange };

        return new ClosureReport(fit.Law, openAge)
        {
            FitFrom = fit.FromAge,
            FitTo = fit.ToAge,
            A = fit.A,
            B = fit.B,
            C = fit.Law == ClosureLaw.Makeham ? fit.C : null,
            RmsError = fit.Error,
            E0Change = closed.ExpectancyChange,
        };
    }
}
