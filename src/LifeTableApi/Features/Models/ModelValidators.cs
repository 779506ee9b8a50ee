using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Features.ModelFits;
using LifeTableApi.Features.Standards;
using LifeTableApi.FileInputs;
using LifeTableApi.Reference;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Models;

internal sealed class FromModelValidator : RequestValidator<FromModelRequest>
{
    protected override void Check(FromModelRequest request, Faults faults)
    {
        request.CheckSexAndRadix(faults);
        faults.Required("family", request.Family);
        request.CheckMatch(faults);
        if (request.Age is not null)
            faults.Ages("age", request.Age);
    }
}

internal sealed class FromStandardValidator : RequestValidator<FromStandardRequest>
{
    protected override void Check(FromStandardRequest request, Faults faults)
    {
        request.CheckSexAndRadix(faults);
        faults.Table("standard", request.Standard);
        faults.ExactlyOne(("alpha", request.Alpha), ("e0", request.E0), ("observed", request.Observed));
        faults.Within("alpha", request.Alpha, new(-LogitSystem.LargestAlpha, LogitSystem.LargestAlpha));
        faults.Within("beta", request.Beta, new(0.2, 3));
        faults.Within("e0", request.E0, Bounds.Expectancy);
        faults.Within("q0", request.Q0, Bounds.Share);
        if (request.Age is not null)
            faults.Ages("age", request.Age);
        if (request.Observed is not { } observed)
            return;

        var ages = faults.Ages("observed.age", observed.Age, fewest: 1);
        if (faults.Column("observed.lx", observed.Lx, ages, Bounds.Between(0, observed.RadixOf(request))))
            faults.Survivors("observed.lx", observed.Lx, ages);
        faults.Within("observed.age[0]", ages?.FirstAge, new(1, AgeGrid.OldestAge));
    }
}

internal sealed class ModelFitValidator : RequestValidator<ModelFitRequest>
{
    protected override void Check(ModelFitRequest request, Faults faults)
    {
        faults.Required("sex", request.Sex);
        faults.Table("table", request.Table);
    }
}
