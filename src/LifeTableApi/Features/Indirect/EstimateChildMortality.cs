using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Domain.Indirect;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.FileInputs;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Indirect;

internal sealed class EstimateChildMortality : Operation<ChildMortalityRequest, ChildMortalityResult>
{
    public const int LastAge = 45;

    public override string Route => "child-mortality";

    public override string Tag => Tags.DefectiveData;

    public override string Summary => "Child mortality from children ever born and surviving";

    public override string Description =>
        "Brass's method, in all nine families, with the date of each estimate. Its q5 can be given to completeness, "
        + "from-censuses and from-model. The example is Panama, 1976.";

    public override Presentation Presentation => ChildMortalityResult.Presentation;

    public override FileInput FileInput =>
        new ChildrenInput { Fields = ["age", "women", "born", "dead", "surviving", "births"], MayGive = ["date"] };

    protected override void Check(ChildMortalityRequest request, Faults faults)
    {
        faults.Required("sex", request.Sex);
        request.CheckDateAndModel(faults);

        var ages = CheckAges(request.Age, faults);
        CheckNoneEmpty("women", request.Women, ages, faults);
        CheckNoneEmpty("born", request.Born, ages, faults);

        faults.ExactlyOne(("dead", request.Dead), ("surviving", request.Surviving));
        CheckAmongBorn("dead", request.Dead, request.Born, ages, faults);
        CheckAmongBorn("surviving", request.Surviving, request.Born, ages, faults);
        CheckBirths(request, ages, faults);
    }

    protected override ChildMortalityResult Calculate(ChildMortalityRequest request, Workspace work)
    {
        var born = request.Born.Values();
        var dead = request.Dead?.Values() ?? [.. born.Zip(request.Surviving.Values(), (all, alive) => all - alive)];
        var answers = new ChildrenEverBorn(request.Date!.Value, request.Women.Values(), born, dead);

        var meanAge = request.Births is null ? request.MeanAge : ChildrenEverBorn.MeanAgeOf(request.Births.Values());
        var options = new ChildOptions(request.Sex!.Value, request.Conversion ?? ChildConversion.Levels, meanAge);

        WarningLog warnings = [];
        var mortality = new ChildMortality(answers, options);
        var chosen = mortality.Estimate(request.FamilyOrDefault, warnings);
        var others = ChildMortality.Families.Where(family => family != chosen.Family).Select(mortality.In);

        var method = new IndirectShare(Route)
        {
            Family = chosen.Family,
            MeanAge = options.MeanAgeOrUsual,
            Conversion = options.Conversion,
            AveragedAges = [.. chosen.Groups.Where(group => group.IsAveraged).Select(group => group.MotherAge)],
        };
        return new ChildMortalityResult(options.Sex, answers, [chosen, .. others], method, work.Bodies(warnings));
    }

    private static AgeGrid? CheckAges(int?[]? age, Faults faults)
    {
        if (SurveyRequest.CheckGroups(age, ChildrenEverBorn.FirstAge, LastAge, faults) is not { } ages)
            return null;
        if (ages is { FirstAge: ChildrenEverBorn.FirstAge, Count: >= ChildrenEverBorn.FewestGroups })
            return ages;

        faults.Add(new IndirectMessages.TooFewMothersAges("age", ages.Ages));
        return null;
    }

    private static void CheckNoneEmpty(string field, double?[]? counts, AgeGrid? ages, Faults faults)
    {
        if (!faults.Column(field, counts, ages, Bounds.Count))
            return;

        foreach (var i in Enumerable.Range(0, ages.Count).Where(i => counts[i] < SurveyRequest.FewestPeople))
            faults.Add(new IndirectMessages.GroupEmpty($"{field}[{i}]", ages[i], counts[i]));
    }

    private static void CheckAmongBorn(string field, double?[]? children, double?[]? born, AgeGrid? ages, Faults faults)
    {
        if (children is null || !faults.Column(field, children, ages, Bounds.Count))
            return;

        foreach (var i in Enumerable.Range(0, ages.Count).Where(i => children[i] > born?.ElementAtOrDefault(i)))
            faults.Add(new IndirectMessages.MoreThanBorn($"{field}[{i}]", ages[i], children[i], born![i]));
    }

    private static void CheckBirths(ChildMortalityRequest request, AgeGrid? ages, Faults faults)
    {
        if (request.Births is null)
            return;

        faults.ExactlyOne(("meanAge", request.MeanAge), ("births", request.Births));
        if (!faults.Column("births", request.Births, ages, Bounds.Count))
            return;

        var total = request.Births.Values().Sum();
        if (ages.Count < ChildrenEverBorn.MostGroups || total < SurveyRequest.FewestPeople)
            faults.Add(new IndirectMessages.BirthsGiveNoMeanAge("births", total, ages.OpenAge));
    }
}
