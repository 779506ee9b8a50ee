using LifeTableApi.Calculations;
using LifeTableApi.Domain.Forecasting;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Files.Charts;
using LifeTableApi.Projections;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.AutomaticForecasts;

/// <summary>What the automatic forecasts of one sex and of both have in common.</summary>
internal static class AutomaticForecaster
{
    public static SeriesRules CheckSettings(AutomaticSettings request, Faults faults)
    {
        request.CheckLearnedTo(faults);

        var isTheOnlyYear = request.Years is null || request.Years.SequenceEqual([request.InitialDate]);
        if (faults.Within("initialDate", request.InitialDate, Bounds.Date) && !isTheOnlyYear)
            faults.Add(new AutomaticMessages.InitialDateBesideYears("initialDate", request.InitialDate.Value));

        return new SeriesRules(request, AutomaticSettings.FewestYears, faults);
    }

    /// <summary>A result for each population of a request that has passed its rules.</summary>
    public static ProjectionResult[] Forecast(AutomaticSettings request, RateSeries[] populations, Workspace work)
    {
        WarningLog warnings = [];
        var series = new PreparedSeries(request, populations, work);
        var (ages, years, observed) = series.Observed;
        var forecast = new AutomaticForecast(
            ages,
            years,
            observed,
            request.ForecastOptions(),
            series.Builder,
            warnings
        );
        var found = forecast.Forecast(request.Dates.Values(), warnings);
        var choices = new AutomaticShare(request, series, forecast);

        PeriodTable Period(AutomaticPeriod period) =>
            new(work.Result(period.Table, choices, period.Warnings, period.Interval), period.Date);

        ProjectionResult ResultOf(PopulationForecast population, int i)
        {
            var start = new DatedTable(forecast.JumpOffDate, population.JumpOff);
            var method = choices with { Pace = PaceBody.Following(observed[i].E0) };
            return series.Result(
                i,
                start,
                [.. population.Periods.Select(Period)],
                method,
                [.. warnings, .. population.Warnings]
            );
        }

        return [.. found.Select(ResultOf)];
    }
}
