using LifeTableApi.Calculations;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Projections;
using LifeTableApi.Requests;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.LeeCarterForecasts;

/// <summary>Fits one model to the populations of a request that has passed its rules, and forecasts each.</summary>
internal sealed class LeeCarterForecaster
{
    private readonly WarningLog fitWarnings = [];
    private readonly RateSeries[] populations;
    private readonly Workspace work;
    private readonly LeeCarter fitted;
    private readonly double[] dates;
    private readonly TableOptions options;
    private readonly LeeCarterShare choices;

    public LeeCarterForecaster(LeeCarterSettings request, RateSeries[] populations, Workspace work)
    {
        this.populations = populations;
        this.work = work;

        var years = request.Years.Values();
        fitted = new LeeCarter(request.Age.Grid(), years, populations, fitWarnings);
        dates = request.Dates.Values();
        options = new TableOptions
        {
            Radix = request.Radix ?? LifeTable.DefaultRadix,
            AxRule = request.AxRule ?? Defaults.Ax,
            InfantRule = request.InfantRule ?? Defaults.InfantAx,
        };
        choices = new LeeCarterShare
        {
            AxRule = options.AxRule,
            InfantRule = options.InfantRule,
            Confidence = request.Confidence ?? Defaults.Confidence,
            InitialDate = years[^1],
            JumpOff = request.JumpOff ?? JumpOff.Observed,
        };
    }

    /// <param name="population">Its place among those fitted.</param>
    public ProjectionResult Forecast(int population)
    {
        var builder = work.Catalog.Builder;
        var forecast = fitted.Forecast(population, dates, choices.Confidence, choices.JumpOff, builder, options);
        PeriodTable[] periods = [.. forecast.Select(Period)];

        var jumpOffTable = fitted.JumpOffTable(population, choices.JumpOff, builder, options);
        var start = new DatedTable(choices.InitialDate, jumpOffTable);
        WarningLog warnings = [];
        warnings.AddRange(fitWarnings);
        Closure.CheckOpenRate(jumpOffTable, warnings);

        // The model and the pace are long, so they are given once and not with each table.
        var method = choices with { Pace = PaceOf(populations[population]), LeeCarter = ModelOf(population) };
        return new ProjectionResult(start, periods, method, work.Bodies(warnings));
    }

    private static PaceBody? PaceOf(RateSeries series) =>
        series.E0 is null ? null : new PaceBody { E0 = [.. series.E0] };

    private ForecastPeriod Period(ForecastTable period) =>
        new(work.Result(period.Table, choices, period.Warnings, period.Interval), period.Date, period.K);

    private LeeCarterReport ModelOf(int population)
    {
        var model = fitted.Model;
        return new LeeCarterReport(
            [.. model.Ax[population]],
            [.. model.Bx],
            [.. model.Kt],
            model.Drift,
            model.Sigma,
            model.VarianceExplained
        );
    }
}
