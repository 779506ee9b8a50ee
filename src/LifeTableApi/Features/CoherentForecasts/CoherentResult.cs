using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Writing;
using LifeTableApi.Projections;
using LifeTableApi.Results;

namespace LifeTableApi.Features.CoherentForecasts;

/// <summary>One region's forecast.</summary>
/// <param name="Name">The region's name.</param>
/// <param name="Forecast">Its tables.</param>
internal sealed record RegionForecast(string Name, ProjectionResult Forecast);

/// <summary>The forecasts of regions that move together.</summary>
/// <param name="Regions">In the order of the request.</param>
internal sealed record CoherentResult(RegionForecast[] Regions, MethodReport Method, WarningBody[] Warnings)
    : ResultBody(Method, Warnings)
{
    private const string RegionKey = "region";

    public static Presentation Presented { get; } =
        Presentation.Forecast with
        {
            Keys = [RegionKey, PeriodTable.DateKey],
            OwnCharts = [ChartKind.E0],
        };

    public override IEnumerable<ReportItem> Report(ResultView view)
    {
        IEnumerable<ReportItem> Named(RegionForecast region) =>
            region.Forecast.Report(view).Select(item => item with { Key = [new(RegionKey, region.Name), .. item.Key] });

        return WithOwnWarnings(Regions.SelectMany(Named));
    }

    /// <summary>A chart by age shows each region on the last date.</summary>
    public override byte[] Chart(ChartKind? kind, Sex? sex, ChartOptions options)
    {
        if (kind is null or ChartKind.E0)
        {
            return ProjectionCharts.E0(
                [.. Regions.Select(region => region.Forecast.Series with { Label = region.Name })],
                options
            );
        }

        var lastTables = Regions.Select(region =>
            region.Forecast.PeriodTables.MaxBy(period => period.Date)!.Labelled(region.Name)
        );
        return ChartOfTables(kind, [.. lastTables], options, Presented.OwnCharts);
    }
}
