using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.FileInputs;
using LifeTableApi.Requests;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.BothSexes;

internal sealed class CloseBySex : AsyncOperation<SexPairRequest, TablesBySexResult>
{
    public override string Route => "life-tables/close/by-sex";

    public override string Tag => Tags.Analyse;

    public override string Summary => "Male and female tables closed together";

    public override string Description =>
        "Carries both to one open age, with no male rate below the female one in the added ages. "
        + "The example is West, with e0 of 70 and 76.";

    public override FileInput FileInput => new SexPairInput { Fields = ["male", "female"] };

    protected override void Check(SexPairRequest request, Faults faults) => request.CheckPair(faults);

    protected override async ValueTask<TablesBySexResult> CalculateAsync(SexPairRequest request, Workspace work)
    {
        var (male, female) = await PairedTables.ResolveAsync(request, request.Closure ?? new ClosureBody(), work);

        // Sound tables often cross in childhood, which is not this route's doing. In the added ages they can cross only
        // where the male table has rates of its own.
        var firstAddedAge = Math.Min(male.GivenOpenAge, female.GivenOpenAge);
        var crossoverAges = SexPair.CrossoverAges(male.Table, female.Table);
        WarningLog warnings = [];
        SexPair.WarnOfCrossover(Array.FindAll(crossoverAges, age => age >= firstAddedAge), warnings);

        var gap = GapAtLaterFirstAge(male.Table, female.Table);
        var method = new MethodReport(PairClosureShare.MethodName);
        return new TablesBySexResult(ResultOf(male), ResultOf(female), gap, method, work.Bodies(warnings));

        LifeTableResult ResultOf(TableOfSex side)
        {
            var table = side.Table.WithRadix(request.Radix ?? LifeTable.DefaultRadix);
            return work.Result(table, new PairClosureShare(side.Origin, side.Closure), side.Warnings);
        }
    }

    private static double GapAtLaterFirstAge(LifeTable male, LifeTable female)
    {
        var ages = Regrouping.CommonAges(male.Ages, female.Ages);
        return Regrouping.Onto(female, ages, warnings: []).Ex[0] - Regrouping.Onto(male, ages, warnings: []).Ex[0];
    }
}
