using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Domain.Indirect;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.FileInputs;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Indirect;

internal sealed class EstimateFromOrphanhood : Operation<OrphanhoodRequest, OrphanhoodResult>
{
    public override string Route => "orphanhood";

    public override string Tag => Tags.DefectiveData;

    public override string Summary => "Adult mortality from orphanhood";

    public override string Description =>
        "Timæus's equations for mothers and fathers, with the date of each estimate. Its adultQ (45q15) can be given "
        + "to from-model, alone or with q5. The example is Iraq, 1997.";

    public override Presentation Presentation => OrphanhoodResult.Presentation;

    public override FileInput FileInput =>
        new OrphanhoodInput { Fields = ["age", "alive", "dead", "respondents"], MayGive = ["date", "parent"] };

    protected override void Check(OrphanhoodRequest request, Faults faults)
    {
        faults.Required("parent", request.Parent);
        request.CheckDateAndModel(faults);

        var ages = SurveyRequest.CheckGroups(request.Age, ParentsAlive.YoungestAge, ParentsAlive.OldestAge, faults);
        var lacksPairOfGroups =
            ages is { Count: 1 } or { FirstAge: >= ParentsAlive.OldestAge - SurveyRequest.GroupWidth };
        if (request.Parent == Parent.Father && lacksPairOfGroups)
            faults.Add(new IndirectMessages.TooFewAgesForFathers("age", ages!.Ages));

        var hasTotals = CheckTotals(request, ages, faults);
        if (!faults.Column("alive", request.Alive, ages, Bounds.Count) || !hasTotals)
            return;

        for (var i = 0; i < ages.Count; i++)
        {
            if (FaultOfAlive(request, i, ages[i]) is { } fault)
                faults.Add(fault);
        }
    }

    protected override OrphanhoodResult Calculate(OrphanhoodRequest request, Workspace work)
    {
        var parent = request.Parent!.Value;
        double[] shares = [.. request.Alive.Values().Select((alive, i) => alive / (Asked(request, i) ?? 1))];
        var answers = new ParentsAlive(
            parent,
            request.Date!.Value,
            request.Age.Grid().FirstAge,
            shares,
            request.MeanAge
        );

        WarningLog warnings = [];
        var standardSex = request.StandardSex ?? parent.SexOf();
        var estimates = Orphanhood.Estimate(answers, request.FamilyOrDefault, standardSex, warnings);

        var method = new IndirectShare(Route)
        {
            Family = request.FamilyOrDefault,
            MeanAge = answers.MeanAgeOrUsual,
            StandardSex = standardSex,
            AveragedAges = [.. estimates.Groups.Where(group => group.IsAveraged).Select(group => group.RespondentAge)],
        };
        return new OrphanhoodResult(parent, estimates, method, work.Bodies(warnings));
    }

    /// <summary>The number in a group who know; null where alive is a share.</summary>
    private static double? Asked(OrphanhoodRequest request, int group) =>
        request.Respondents?[group] ?? request.Alive![group] + request.Dead?[group];

    private static bool CheckTotals(OrphanhoodRequest request, AgeGrid? ages, Faults faults) =>
        request switch
        {
            { Dead: null, Respondents: null } => true,
            { Dead: null } => faults.Column("respondents", request.Respondents, ages, Bounds.Count),
            { Respondents: null } => faults.Column("dead", request.Dead, ages, Bounds.Count),
            _ => faults.ExactlyOne(("dead", request.Dead), ("respondents", request.Respondents)),
        };

    private static FieldMessage? FaultOfAlive(OrphanhoodRequest request, int group, int age)
    {
        var field = $"alive[{group}]";
        var alive = request.Alive![group];
        var asked = Asked(request, group);
        if (alive < SurveyRequest.FewestPeople)
            return new IndirectMessages.GroupEmpty(field, age, alive);
        if (asked is null && alive > 1)
            return new IndirectMessages.NotAShare(field, age, alive);

        return alive > asked ? new IndirectMessages.MoreThanRespondents(field, age, alive, asked) : null;
    }
}
