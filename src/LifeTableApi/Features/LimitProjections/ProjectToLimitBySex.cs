using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Projections;
using LifeTableApi.Requests;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.LimitProjections;

internal sealed class ProjectToLimitBySex : AsyncOperation<ProjectionBySexRequest, ProjectionBySexResult>
{
    public override string Route => "projections/by-sex";

    public override string Tag => Tags.Project;

    public override string Summary => "Project both sexes toward their limits";

    public override string Description =>
        "Adds the gap in life expectancy on each date. The example is Pujol's logistic projection of Chile.";

    public override Presentation Presentation { get; } = ProjectionBySexResult.Presented(Presentation.Table);

    public override bool IsHeavy => true;

    protected override void Check(ProjectionBySexRequest request, Faults faults)
    {
        TableRequest.CheckRadix(request.Radix, faults);
        LimitRules.CheckDates(request.InitialDate, request.Dates, faults);
        if (faults.Required("male", request.Male))
            LimitRules.CheckTablesAndPace(request.For(Sex.Male, request.Male), faults.Under("male"));
        if (faults.Required("female", request.Female))
            LimitRules.CheckTablesAndPace(request.For(Sex.Female, request.Female), faults.Under("female"));
    }

    protected override async ValueTask<ProjectionBySexResult> CalculateAsync(
        ProjectionBySexRequest request,
        Workspace work
    )
    {
        var male = await ProjectOneSexAsync(request.For(Sex.Male, request.Male!), work);
        var female = await ProjectOneSexAsync(request.For(Sex.Female, request.Female!), work);
        return ProjectionBySexResult.Of(male, female, work);
    }

    /// <summary>A refusal says which sex it is about.</summary>
    private static async ValueTask<ProjectionResult> ProjectOneSexAsync(ProjectionRequest request, Workspace work)
    {
        try
        {
            return await LimitProjector.ProjectAsync(request, work);
        }
        catch (NoAnswerException fault)
        {
            var reason = new CommonMessages.AboutSex(Words.Of(request.Sex!.Value), fault.Reason);
            throw new NoAnswerException(fault.Code, reason);
        }
    }
}
