using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Domain.Tables;
using LifeTableApi.FileInputs;
using LifeTableApi.Projections;
using LifeTableApi.Reference;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.LimitProjections;

internal sealed class ProjectToLimit : AsyncOperation<ProjectionRequest, ProjectionResult>
{
    public override string Route => "projections";

    public override string Tag => Tags.Project;

    public override string Summary => "Project toward a limit table";

    public override string Description =>
        "Pujol's logit and qx methods, at any of four paces. The example is his table 5: Chile, males, from 1970.";

    public override Presentation Presentation { get; } = ProjectionResult.Presented(Presentation.Table);

    public override FileInput FileInput => new WholeTableInput<ProjectionRequest>(Fill) { Fields = ["initial"] };

    public override bool IsHeavy => true;

    protected override void Check(ProjectionRequest request, Faults faults)
    {
        request.CheckSexAndRadix(faults);
        LimitRules.CheckDates(request.InitialDate, request.Dates, faults);
        LimitRules.CheckTablesAndPace(request, faults);
    }

    protected override ValueTask<ProjectionResult> CalculateAsync(ProjectionRequest request, Workspace work) =>
        LimitProjector.ProjectAsync(request, work);

    private static ProjectionRequest Fill(ProjectionRequest request, Sex? sex, TableReference table) =>
        request with
        {
            Sex = sex,
            Initial = table,
        };
}
