using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.FileInputs;
using LifeTableApi.Projections;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.LeeCarterForecasts;

internal sealed class ForecastOneSex : Operation<LeeCarterRequest, ProjectionResult>
{
    public override string Route => "projections/lee-carter";

    public override string Name => "lee-carter";

    public override string Tag => Tags.Project;

    public override string Summary => "Forecast from a series of rates, by Lee-Carter";

    public override string Description =>
        "With prediction intervals. The example is an invented series that ends at Chile's 1970 rates.";

    public override Presentation Presentation { get; } = ProjectionResult.Presented(Presentation.Forecast);

    public override bool IsHeavy => true;

    public override FileInput FileInput =>
        new SeriesInput<LeeCarterRequest>(Fill) { Fields = ["age", "years", "mx", "deaths", "population"] };

    protected override void Check(LeeCarterRequest request, Faults faults)
    {
        faults.Required("sex", request.Sex);
        new SeriesRules(request, LeeCarterSettings.FewestYears, faults).CheckPast(request, request.E0, faults);
    }

    protected override ProjectionResult Calculate(LeeCarterRequest request, Workspace work)
    {
        var series = request.ToSeries(request.Sex!.Value, request.E0);
        return new LeeCarterForecaster(request, [series], work).Forecast(population: 0);
    }

    private static LeeCarterRequest Fill(LeeCarterRequest request, FileSeries series) =>
        request with
        {
            Sex = series.Sex,
            Age = series.Age,
            Years = series.Years,
            Mx = series.Rates[0],
        };
}
