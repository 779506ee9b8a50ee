using LifeTableApi.Domain.Construction;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Projections;

/// <summary>The choices behind any calculation on a series of rates.</summary>
internal record SeriesShare : MethodReport
{
    public SeriesShare(string name, SeriesRequest request, PreparedSeries series)
        : base(name)
    {
        AxRule = series.Options.AxRule;
        InfantRule = series.Options.InfantRule;
        Confidence = request.ConfidenceOrDefault;
        InitialDate = series.Observed.Years[^1];
        ExcludeYears = request.ExcludeYears?.Values();
        if (request.Closure is { } closure)
            Closure = new ClosureReport(closure.Law ?? ClosureLaw.Constant, series.Observed.Ages.OpenAge);
    }

    /// <summary>The rule for ax after early childhood.</summary>
    public AxRule AxRule { get; }

    /// <summary>The rule for ax at ages 0 and 1–4.</summary>
    public InfantRule InfantRule { get; }

    /// <summary>The probability that each interval covers the true value.</summary>
    public double Confidence { get; }

    /// <summary>The date from which a projection starts, as a decimal year.</summary>
    public double InitialDate { get; }

    /// <summary>The years of the series that were left out.</summary>
    public double[]? ExcludeYears { get; }

    /// <summary>How the oldest ages were closed.</summary>
    public ClosureReport? Closure { get; }

    /// <summary>The pace of a projection, with its defaults filled in.</summary>
    public PaceBody? Pace { get; init; }
}
