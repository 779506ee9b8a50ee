using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.FileInputs;
using LifeTableApi.Projections;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.LeeCarterForecasts;

internal sealed class ForecastBySex : Operation<LeeCarterBySexRequest, ProjectionBySexResult>
{
    public override string Route => "projections/lee-carter/by-sex";

    public override string Name => "lee-carter-by-sex";

    public override string Tag => Tags.Project;

    public override string Summary => "Forecast both sexes coherently, by Lee-Carter";

    public override string Description =>
        "The sexes share one trend and one age pattern of change, so they can't drift apart.";

    public override Presentation Presentation { get; } = ProjectionBySexResult.Presented(Presentation.Forecast);

    public override bool IsHeavy => true;

    public override FileInput FileInput =>
        new SeriesInput<LeeCarterBySexRequest>(Fill)
        {
            Together = SeriesTogether.Sexes,
            Fields = ["age", "years", "male.mx", "female.mx"],
        };

    protected override void Check(LeeCarterBySexRequest request, Faults faults) =>
        new SeriesRules(request, LeeCarterSettings.FewestYears, faults).CheckSexes(request.Male, request.Female);

    protected override ProjectionBySexResult Calculate(LeeCarterBySexRequest request, Workspace work)
    {
        var forecaster = new LeeCarterForecaster(request, RatesOfSex.Pair(request.Male!, request.Female!), work);

        var male = forecaster.Forecast(population: 0);
        var female = forecaster.Forecast(population: 1);
        return ProjectionBySexResult.Of(male, female, work);
    }

    private static LeeCarterBySexRequest Fill(LeeCarterBySexRequest request, FileSeries series) =>
        request with
        {
            Age = series.Age,
            Years = series.Years,
            Male = (request.Male ?? new()) with { Mx = series.Rates[0] },
            Female = (request.Female ?? new()) with { Mx = series.Rates[1] },
        };
}
