using LifeTableApi.Calculations;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Files.Charts;
using LifeTableApi.Projections;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.LeeCarterForecasts;

/// <summary>Fits one model to the populations of a request that has passed its rules, and forecasts each.</summary>
internal sealed class LeeCarterForecaster
{
    private readonly WarningLog fitWarnings = [];
    private readonly Workspace work;
    private readonly PreparedSeries series;
    private readonly LeeCarter fitted;
    private readonly double[] dates;
    private readonly LeeCarterShare choices;

    public LeeCarterForecaster(LeeCarterSettings request, RateSeries[] populations, Workspace work)
    {
        this.work = work;
        series = new PreparedSeries(request, populations, work);
        fitted = new LeeCarter(series.Observed.Ages, series.Observed.Years, series.Observed.Populations, fitWarnings);
        dates = request.Dates.Values();
        choices = new LeeCarterShare(request, series);
    }

    /// <param name="population">Its place among those fitted.</param>
    public ProjectionResult Forecast(int population)
    {
        var forecast = fitted.Forecast(
            population,
            dates,
            choices.Confidence,
            choices.JumpOff,
            series.Builder,
            series.Options
        );
        var jumpOff = fitted.JumpOffTable(population, choices.JumpOff, series.Builder, series.Options);

        // The model and the pace are long, so they are given once and not with each table.
        var method = choices with
        {
            Pace = PaceBody.Following(series.Observed.Populations[population].E0),
            LeeCarter = LeeCarterReport.Of(fitted.Model, population),
        };
        return series.Result(
            population,
            new DatedTable(choices.InitialDate, jumpOff),
            [.. forecast.Select(Period)],
            method,
            fitWarnings
        );
    }

    private ForecastPeriod Period(ForecastTable period) =>
        new(work.Result(period.Table, choices, period.Warnings, period.Interval), period.Date, period.K);
}
