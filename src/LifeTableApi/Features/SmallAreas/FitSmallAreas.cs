using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.FileInputs;
using LifeTableApi.Requests;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.SmallAreas;

internal sealed class FitSmallAreas : Operation<SmallAreasRequest, SmallAreasResult>
{
    public override string Route => "small-areas";

    public override string Tag => Tags.Build;

    public override string Summary => "A table for every area of a region, fitted together";

    public override string Description =>
        "For areas where most age groups have few deaths or none. The example's areas are invented.";

    public override Presentation Presentation => SmallAreasResult.Presented;

    public override bool IsHeavy => true;

    public override FileInput FileInput => new AreasInput(this) { Fields = ["age", "areas"] };

    public override long CostOf(RequestBody request)
    {
        // A table with its warnings, and its half of the area's matrix over both sexes' groups.
        const long BytesInTable = 8192;
        const long BytesInSquaredGroup = 16;

        var areas = (SmallAreasRequest)request;
        var groups = Math.Min(areas.Age?.Length ?? 0, AgeGrid.OldestAge + 1);
        var tables = Math.Min(areas.Areas?.Length ?? 0, AreaRules.MostTablesOn(groups));
        return tables * (BytesInTable + BytesInSquaredGroup * groups * groups);
    }

    protected override void Check(SmallAreasRequest request, Faults faults) => AreaRules.Check(request, faults);

    protected override SmallAreasResult Calculate(SmallAreasRequest request, Workspace work)
    {
        AreaAnswer[] answers = [.. new FittedAreas(request, work).Answers()];
        WarningLog warnings = [];
        if (answers.Count(answer => answer.Result is null) is > 0 and var setAside)
            warnings.Add(WarningCode.TablesLeftOut, age: null, new SmallAreaMessages.SomeSetAside(setAside));

        return new SmallAreasResult(answers, new SmallAreaShare(request), work.Bodies(warnings));
    }
}
