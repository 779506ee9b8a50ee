using LifeTableApi.Domain.Forecasting;
using LifeTableApi.Projections;

namespace LifeTableApi.Features.Cohorts;

/// <summary>The choices behind a cohort's table.</summary>
internal sealed record CohortShare : SeriesShare
{
    public CohortShare(CohortRequest request, PreparedSeries series, CohortTable cohort)
        : base("cohort", request, series)
    {
        Born = request.Born!.Value;
        ForecastFromAge = cohort.ForecastFromAge;
        if (ForecastFromAge is null)
            return;

        var options = request.ForecastOptions();
        LearnedTo = options.LearnedTo;
        Pattern = options.Pattern;
    }

    /// <summary>The cohort's date of birth, as a decimal year.</summary>
    public double Born { get; }

    /// <summary>The first age whose rate rests on the automatic forecast.</summary>
    public int? ForecastFromAge { get; }

    /// <summary>The last year of the data that the forecast's coefficients saw.</summary>
    public int? LearnedTo { get; }

    /// <summary>How the gain in life expectancy was shared among the ages.</summary>
    public ForecastPattern? Pattern { get; }
}
