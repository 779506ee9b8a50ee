using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.FileInputs;
using LifeTableApi.Projections;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.AutomaticForecasts;

internal sealed class AutomaticBySex : Operation<AutomaticBySexRequest, ProjectionBySexResult>
{
    public override string Route => "projections/automatic/by-sex";

    public override string Name => "automatic-by-sex";

    public override string Tag => Tags.Project;

    public override string Summary => "Forecast both sexes together, with no pace to choose";

    public override string Description =>
        "The recommended forecast. The gap between the sexes is forecast too. The example is an invented series that ends at Chile's 1970 rates.";

    public override Presentation Presentation { get; } = ProjectionBySexResult.Presented(Presentation.Forecast);

    public override bool IsHeavy => true;

    public override FileInput FileInput =>
        new SeriesInput<AutomaticBySexRequest>(Fill)
        {
            Together = SeriesTogether.Sexes,
            Fields = ["age", "years", "male.mx", "female.mx"],
            DateOfUndated = request => request.InitialDate,
        };

    protected override void Check(AutomaticBySexRequest request, Faults faults) =>
        AutomaticForecaster.CheckSettings(request, faults).CheckSexes(request.Male, request.Female);

    protected override ProjectionBySexResult Calculate(AutomaticBySexRequest request, Workspace work)
    {
        var sexes = AutomaticForecaster.Forecast(request, RatesOfSex.Pair(request.Male!, request.Female!), work);
        return ProjectionBySexResult.Of(male: sexes[0], female: sexes[1], work);
    }

    private static AutomaticBySexRequest Fill(AutomaticBySexRequest request, FileSeries series) =>
        request with
        {
            Age = series.Age,
            Years = series.Years,
            Male = (request.Male ?? new()) with { Mx = series.Rates[0] },
            Female = (request.Female ?? new()) with { Mx = series.Rates[1] },
        };
}
