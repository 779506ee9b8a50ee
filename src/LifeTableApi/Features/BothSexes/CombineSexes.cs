using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.FileInputs;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.BothSexes;

internal sealed class CombineSexes : AsyncOperation<CombineRequest, LifeTableResult>
{
    // Wide enough for the survivors to any age, yet 105 for 1.05 is refused.
    private static readonly Bounds SexRatio = new(0.1, 10);

    public override string Route => "life-tables/combine";

    public override string Tag => Tags.Analyse;

    public override string Summary => "A table of both sexes, from a male and a female table";

    public override string Description =>
        "Adds up the survivors of a cohort of boys and girls, on the ages that the two tables share. "
        + "The example is the 1982 limit.";

    public override FileInput FileInput => new SexPairInput { Fields = ["male", "female"] };

    protected override void Check(CombineRequest request, Faults faults)
    {
        request.CheckPair(faults);
        faults.Within("sexRatioAtBirth", request.SexRatioAtBirth, SexRatio);
    }

    protected override async ValueTask<LifeTableResult> CalculateAsync(CombineRequest request, Workspace work)
    {
        var (male, female) = await PairedTables.ResolveAsync(request, request.Closure, work);
        WarningLog warnings = [];
        warnings.AddRange([.. male.Warnings, .. female.Warnings]);

        var sexRatio = request.SexRatioAtBirth ?? SexPair.UsualSexRatioAtBirth;
        var both = SexPair.Combine(male.Table, female.Table, sexRatio, warnings);

        var method = new CombineShare(male.Origin, female.Origin, sexRatio)
        {
            MaleClosure = male.Closure,
            FemaleClosure = female.Closure,
        };
        return work.Result(both.WithRadix(request.Radix ?? LifeTable.DefaultRadix), method, warnings);
    }
}
