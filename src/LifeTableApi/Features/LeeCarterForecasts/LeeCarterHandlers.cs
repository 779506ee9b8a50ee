using LifeTableApi.Calculations;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Projections;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.LeeCarterForecasts;

internal static class LeeCarterHandlers
{
    public static ProjectionResult Forecast(LeeCarterRequest request, Workspace work) =>
        Forecast(request, [Series(request.Sex!.Value, request.Mx, request.E0)], work)[0];

    public static ProjectionBySexResult BySex(LeeCarterBySexRequest request, Workspace work)
    {
        var both = Forecast(
            request,
            [
                Series(Sex.Male, request.Male!.Mx, request.Male.E0),
                Series(Sex.Female, request.Female!.Mx, request.Female.E0),
            ],
            work
        );
        return ProjectionBySexResult.Of(both[0], both[1], work);
    }

    private static RateSeries Series(Sex sex, double?[]?[]? mx, double?[]? e0) =>
        new(sex, [.. mx!.Select(row => row.Values())], e0?.Values());

    private static ProjectionResult[] Forecast(LeeCarterSettings request, RateSeries[] series, Workspace work)
    {
        WarningLog warnings = [];
        var years = request.Years.Values();
        var fitted = new LeeCarter(request.Age.Grid(), years, series, warnings);
        var options = new TableOptions
        {
            Radix = request.Radix ?? LifeTable.DefaultRadix,
            AxRule = request.AxRule ?? AxRule.Greville,
            InfantRule = request.InfantRule ?? InfantRule.CoaleDemeny,
        };
        var (confidence, jumpOff, model) = (
            request.Confidence ?? 0.95,
            request.JumpOff ?? JumpOff.Observed,
            fitted.Model
        );
        var method = new MethodReport("lee-carter")
        {
            AxRule = options.AxRule,
            InfantRule = options.InfantRule,
            Confidence = confidence,
            JumpOff = jumpOff,
            InitialDate = years[^1],
        };

        return
        [
            .. series.Select(
                (one, i) =>
                {
                    var periods = fitted
                        .Forecast(i, request.Dates.Values(), confidence, jumpOff, work.Catalog.Builder, options)
                        .Select(period => new ForecastPeriod(
                            work.Result(period.Table, method, period.Warnings, period.Interval),
                            period.Date,
                            period.K
                        ));
                    var report = new LeeCarterReport(
                        [.. model.Ax[i]],
                        [.. model.Bx],
                        [.. model.Kt],
                        model.Drift,
                        model.Sigma,
                        model.VarianceExplained
                    );
                    var pace = one.E0 is null ? null : new PaceBody { E0 = [.. one.E0.Cast<double?>()] };
                    return new ProjectionResult(
                        new(years[^1], fitted.JumpOffTable(i, jumpOff, work.Catalog.Builder, options)),
                        [.. periods],
                        method with
                        {
                            LeeCarter = report,
                            Pace = pace,
                        },
                        work.Bodies(warnings)
                    );
                }
            ),
        ];
    }
}
