using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Domain.Forecasting;
using LifeTableApi.FileInputs;
using LifeTableApi.Projections;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Cohorts;

internal sealed class FollowCohort : Operation<CohortRequest, LifeTableResult>
{
    // A later cohort would live wholly beyond any forecast worth making.
    private const int MostYearsAfterSeries = 100;

    public override string Route => "life-tables/cohort";

    public override string Tag => Tags.Project;

    public override string Summary => "The table of those born in a year";

    public override string Description =>
        "From observed rates, and the automatic forecast for the ages not yet reached. The example is an invented series that ends at Chile's 1970 rates.";

    public override Presentation Presentation => Presentation.TableWithInterval;

    public override bool IsHeavy => true;

    public override FileInput FileInput =>
        new SeriesInput<CohortRequest>(Fill) { Fields = ["age", "years", "mx", "deaths", "population"] };

    protected override void Check(CohortRequest request, Faults faults)
    {
        faults.Required("sex", request.Sex);
        request.CheckLearnedTo(faults);

        var latest = request.Years?.Max() + MostYearsAfterSeries ?? Bounds.Date.High;
        faults.RequiredWithin("born", request.Born, Bounds.Date with { High = latest });
        new SeriesRules(request, fewestYears: 1, faults).CheckPast(request, e0: null, faults);
    }

    protected override LifeTableResult Calculate(CohortRequest request, Workspace work)
    {
        var series = new PreparedSeries(request, [request.ToSeries(request.Sex!.Value)], work);
        var (ages, years, observed) = series.Observed;
        var warnings = series.WarningsOf(population: 0);

        var cohort = CohortTable.Of(
            ages,
            years,
            observed[0],
            request.Born!.Value,
            request.ForecastOptions(),
            series.Builder,
            warnings
        );
        return work.Result(cohort.Table, new CohortShare(request, series, cohort), warnings, cohort.Interval);
    }

    private static CohortRequest Fill(CohortRequest request, FileSeries series) =>
        request with
        {
            Sex = series.Sex,
            Age = series.Age,
            Years = series.Years,
            Mx = series.Rates[0],
        };
}
