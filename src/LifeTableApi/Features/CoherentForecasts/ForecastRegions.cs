using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Projection;
using LifeTableApi.FileInputs;
using LifeTableApi.Files.Charts;
using LifeTableApi.Projections;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.CoherentForecasts;

internal sealed class ForecastRegions : Operation<CoherentRequest, CoherentResult>
{
    private const int MostRegions = 200;
    private const int LongestName = 200;

    // Regions times dates. It keeps an answer about as large as the largest of both sexes.
    private const int MostTables = 4 * ProjectionRules.MostDates;

    public override string Route => "projections/coherent";

    public override string Name => "coherent";

    public override string Tag => Tags.Project;

    public override string Summary => "Forecast regions together, so that they don't drift apart";

    public override string Description =>
        "Li and Lee's augmented common factor. The example's two regions are invented.";

    public override Presentation Presentation => CoherentResult.Presented;

    public override bool IsHeavy => true;

    public override FileInput FileInput =>
        new SeriesInput<CoherentRequest>(Fill)
        {
            Together = SeriesTogether.Regions,
            Fields = ["age", "years", "regions"],
        };

    protected override void Check(CoherentRequest request, Faults faults)
    {
        faults.Required("sex", request.Sex);
        var rules = new SeriesRules(request, CoherentForecast.FewestYears, faults);
        if (!faults.HasLength("regions", request.Regions, fewest: 2, MostRegions))
            return;

        var tables = request.Regions.Length * (request.Dates?.Length ?? 0);
        if (tables > MostTables)
            faults.Add(new CoherentMessages.TooManyTables("dates", tables, MostTables));

        HashSet<string> names = [];
        foreach (var (i, region) in request.Regions.Index())
        {
            if (!faults.Required($"regions[{i}]", region))
                continue;

            var own = faults.Under($"regions[{i}]");
            if (own.Required("name", region.Name) && (region.Name.Length > LongestName || !names.Add(region.Name)))
                own.Add(new CoherentMessages.NameUnusable("name", LongestName));

            rules.CheckPast(region, e0: null, own);
        }
    }

    protected override CoherentResult Calculate(CoherentRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var series = new PreparedSeries(
            request,
            [.. request.Regions!.Select(region => region!.ToSeries(request.Sex!.Value))],
            work
        );
        var model = new CoherentForecast(
            series.Observed.Ages,
            series.Observed.Years,
            series.Observed.Populations,
            warnings
        );
        var choices = new CoherentShare(request, series);

        PeriodTable Period(ForecastTable period) =>
            new(work.Result(period.Table, choices, period.Warnings, period.Interval), period.Date);

        RegionForecast ForecastOf(RatesOfRegion? region, int i)
        {
            WarningLog own = [];
            var periods = model.Forecast(
                i,
                request.Dates.Values(),
                choices.Confidence,
                series.Builder,
                series.Options,
                own
            );
            var start = new DatedTable(choices.InitialDate, model.JumpOffTable(i, series.Builder, series.Options));
            var method = choices with
            {
                LeeCarter = LeeCarterReport.Of(model.Common, i),
                Persistence = model.OwnFactors[i].C1,
            };
            return new RegionForecast(region!.Name!, series.Result(i, start, [.. periods.Select(Period)], method, own));
        }

        return new CoherentResult([.. request.Regions!.Select(ForecastOf)], choices, work.Bodies(warnings));
    }

    private static CoherentRequest Fill(CoherentRequest request, FileSeries series) =>
        request with
        {
            Sex = series.Sex,
            Age = series.Age,
            Years = series.Years,
            Regions =
            [
                .. series.Names.Zip(series.Rates, (name, rates) => new RatesOfRegion { Name = name, Mx = rates }),
            ],
        };
}
