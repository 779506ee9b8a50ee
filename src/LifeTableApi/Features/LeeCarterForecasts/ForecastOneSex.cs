using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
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

    public override Presentation Presentation { get; } = ProjectionResult.Presented(Presentation.TableWithInterval);

    public override bool IsHeavy => true;

    protected override void Check(LeeCarterRequest request, Faults faults)
    {
        faults.Required("sex", request.Sex);
        var ages = LeeCarterRules.CheckSettings(request, faults);
        LeeCarterRules.CheckSeries(request.Rates(), request, ages, faults);
    }

    protected override ProjectionResult Calculate(LeeCarterRequest request, Workspace work)
    {
        var series = request.Rates().ToSeries(request.Sex!.Value);
        return new LeeCarterForecaster(request, [series], work).Forecast(population: 0);
    }
}
