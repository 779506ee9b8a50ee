using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Domain.Tables;
using LifeTableApi.FileInputs;
using LifeTableApi.Files.Reading;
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

    public override Presentation Presentation { get; } =
        ProjectionBySexResult.Presented(Presentation.TableWithInterval);

    public override bool IsHeavy => true;

    public override FileInput FileInput =>
        new SeriesInput<LeeCarterBySexRequest>(Fill)
        {
            PairsSexes = true,
            Fields = ["age", "years", "male.mx", "female.mx"],
        };

    protected override void Check(LeeCarterBySexRequest request, Faults faults)
    {
        var ages = LeeCarterRules.CheckSettings(request, faults);
        if (faults.Required("male", request.Male))
            LeeCarterRules.CheckSeries(request.Male, request, ages, faults.Under("male"));
        if (faults.Required("female", request.Female))
            LeeCarterRules.CheckSeries(request.Female, request, ages, faults.Under("female"));
    }

    protected override ProjectionBySexResult Calculate(LeeCarterBySexRequest request, Workspace work)
    {
        RateSeries[] sexes = [request.Male!.ToSeries(Sex.Male), request.Female!.ToSeries(Sex.Female)];
        var forecaster = new LeeCarterForecaster(request, sexes, work);

        var male = forecaster.Forecast(population: 0);
        var female = forecaster.Forecast(population: 1);
        return ProjectionBySexResult.Of(male, female, work);
    }

    private static LeeCarterBySexRequest Fill(LeeCarterBySexRequest request, Sex? _, RatesOverTime series) =>
        request with
        {
            Age = FileReading.Ages(series.Ages),
            Years = series.Years,
            Male = (request.Male ?? new()) with { Mx = series.Rates[0] },
            Female = (request.Female ?? new()) with { Mx = series.Rates[1] },
        };
}
