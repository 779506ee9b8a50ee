using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Reference;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Models;

internal sealed class FromModel : Operation<FromModelRequest, LifeTableResult>
{
    public override string Route => "life-tables/from-model";

    public override string Tag => Tags.Models;

    public override string Summary => "A model life table";

    public override string Description =>
        "Coale-Demeny, United Nations 1982 or log-quadratic, matched to a level of mortality.";

    protected override void Check(FromModelRequest request, Faults faults)
    {
        request.CheckSexAndRadix(faults);
        faults.Required("family", request.Family);
        request.CheckMatch(faults);
        if (request.Age is not null)
            faults.Ages("age", request.Age);
    }

    protected override LifeTableResult Calculate(FromModelRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var family = request.Family!.Value;
        var ages = request.Age?.Grid();
        var model = work.Catalog.Models.Build(family, request.Sex!.Value, request.Target(), ages, warnings);

        var method = new ModelShare
        {
            Q0 = request.Q0,
            Q5 = request.Q5,
            AdultQ = request.AdultQ,
            E0 = request.E0,
            Family = family,
            Level = ModelTables.IsCoaleDemeny(family) ? model.Parameter : request.Level,
            Parameter = model.Parameter,
            AdultParameter = model.AdultParameter,
        };
        return work.Result(model.Table.WithRadix(request.RadixOrDefault), method, warnings);
    }
}
