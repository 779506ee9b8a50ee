using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.FileInputs;
using LifeTableApi.Projections;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.AutomaticForecasts;

internal sealed class AutomaticOneSex : Operation<AutomaticRequest, ProjectionResult>
{
    public override string Route => "projections/automatic";

    public override string Name => "automatic";

    public override string Tag => Tags.Project;

    public override string Summary => "Forecast, with no pace to choose";

    public override string Description =>
        "From a series or a single table, at the pace of all countries and of the population's own past. The example is Chile, males, 1970.";

    public override Presentation Presentation { get; } = ProjectionResult.Presented(Presentation.Forecast);

    public override bool IsHeavy => true;

    public override FileInput FileInput =>
        new SeriesInput<AutomaticRequest>(Fill)
        {
            Fields = ["age", "years", "mx", "deaths", "population"],
            DateOfUndated = request => request.InitialDate,
        };

    protected override void Check(AutomaticRequest request, Faults faults)
    {
        faults.Required("sex", request.Sex);
        AutomaticForecaster.CheckSettings(request, faults).CheckPast(request, request.E0, faults);
    }

    protected override ProjectionResult Calculate(AutomaticRequest request, Workspace work) =>
        AutomaticForecaster.Forecast(request, [request.ToSeries(request.Sex!.Value, request.E0)], work)[0];

    private static AutomaticRequest Fill(AutomaticRequest request, FileSeries series) =>
        request with
        {
            Sex = series.Sex,
            Age = series.Age,
            Years = series.Years,
            Mx = series.Rates[0],
        };
}
