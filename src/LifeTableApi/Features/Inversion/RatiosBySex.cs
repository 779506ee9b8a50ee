using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Domain.Inversion;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Requests;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Inversion;

internal sealed class RatiosBySex : Operation<RatiosBySexRequest, TablesBySexResult>
{
    public override string Route => "life-tables/from-survival-ratios/by-sex";

    public override string Tag => Tags.Recover;

    public override string Summary => "Male and female tables from survival ratios";

    public override string Description =>
        "With moya, each l5 is chosen so that male qx stays above female qx. The example is West level 22.";

    protected override void Check(RatiosBySexRequest request, Faults faults)
    {
        TableRequest.CheckRadix(request.Radix, faults);
        if (faults.Required("male", request.Male))
            RatioRules.Check(request.For(Sex.Male, request.Male), faults.Under("male"));
        if (faults.Required("female", request.Female))
            RatioRules.Check(request.For(Sex.Female, request.Female), faults.Under("female"));
    }

    protected override TablesBySexResult Calculate(RatiosBySexRequest request, Workspace work)
    {
        var men = request.For(Sex.Male, request.Male!);
        var women = request.For(Sex.Female, request.Female!);
        var isMoya = request.MethodOrDefault == InversionMethod.Moya;
        var (male, female) = isMoya ? MoyaTogether(men, women, work) : EachAlone(men, women, work);

        WarningLog warnings = [];
        SexPair.WarnOfCrossover(SexPair.CrossoverAges(male.Source, female.Source), warnings);

        var gap = female.Source.Ex[0] - male.Source.Ex[0];
        return new TablesBySexResult(male, female, gap, new MethodReport(male.Method.Name), work.Bodies(warnings));
    }

    private static (LifeTableResult Male, LifeTableResult Female) EachAlone(
        FromRatiosRequest men,
        FromRatiosRequest women,
        Workspace work
    ) => (Inverter.Result(men, work), Inverter.Result(women, work));

    private static (LifeTableResult Male, LifeTableResult Female) MoyaTogether(
        FromRatiosRequest men,
        FromRatiosRequest women,
        Workspace work
    )
    {
        WarningLog maleWarnings = [];
        WarningLog femaleWarnings = [];
        var ofMen = new MoyaInversion(men.Column(), men.GivenFactors(), work.Catalog.West, maleWarnings);
        var ofWomen = new MoyaInversion(women.Column(), women.GivenFactors(), work.Catalog.West, femaleWarnings);

        var solved = MoyaInversion.SolveTogether(ofMen, men.L5, maleWarnings, ofWomen, women.L5, femaleWarnings);

        var male = work.Result(solved.Male.Table, InversionShare.Linked("moya", solved.Male), maleWarnings);
        var female = work.Result(solved.Female.Table, InversionShare.Linked("moya", solved.Female), femaleWarnings);
        return (male, female);
    }
}
