using LifeTableApi.Domain.Forecasting;
using LifeTableApi.Projections;

namespace LifeTableApi.Features.AutomaticForecasts;

/// <summary>The choices behind an automatic forecast, and what it read in the past.</summary>
internal sealed record AutomaticShare : SeriesShare
{
    public AutomaticShare(AutomaticSettings request, PreparedSeries series, AutomaticForecast forecast)
        : base("automatic", request, series)
    {
        LearnedTo = request.ForecastOptions().LearnedTo;
        Pattern = forecast.Pattern;
        JumpOffDate = forecast.JumpOffDate;
        JumpOffYears = forecast.JumpOffYears;
        OwnPace = forecast.OwnPace;
        GroundLost = forecast.GroundLost;
    }

    /// <summary>The last year of the data that the forecast's coefficients saw.</summary>
    public int LearnedTo { get; }

    /// <summary>How the gain in life expectancy was shared among the ages.</summary>
    public ForecastPattern Pattern { get; }

    /// <summary>The mean date of the last five years' rows, whose mean rates are carried forward.</summary>
    public double JumpOffDate { get; }

    /// <summary>How many rows those are.</summary>
    public int JumpOffYears { get; }

    /// <summary>
    /// By how many years in five life expectancy has lately gained more than in other countries at its level.
    /// </summary>
    public double OwnPace { get; }

    /// <summary>The years by which life expectancy stands below its highest of the last twenty years.</summary>
    public double GroundLost { get; }

    /// <summary>
    /// The longest horizon that has been back-tested, in years. Nothing beyond it has been validated.
    /// </summary>
    public int ValidatedYears { get; } = AutomaticForecast.ValidatedYears;
}
