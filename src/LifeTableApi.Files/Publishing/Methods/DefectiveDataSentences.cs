using LifeTableApi.Domain.Completeness;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using Said = LifeTableApi.Files.Publishing.Methods.DefectiveDataMethodMessages;

namespace LifeTableApi.Files.Publishing.Methods;

/// <summary>The method of a table corrected for unregistered deaths, and of indirect estimates.</summary>
internal static class DefectiveDataSentences
{
    public static IEnumerable<Text> OfCompleteness(MethodFacts method, double[] ages) =>
        [
            .. Correction(method),
            .. ConstructionSentences.Separation(method, ages),
            .. ConstructionSentences.Closure(method),
        ];

    public static IEnumerable<Text> OfChildren(MethodFacts method)
    {
        yield return new Said.ChildrenEverBorn();
        yield return method.Word("conversion") == "logits"
            ? new Said.ConvertedByLogits()
            : (Message)new Said.ConvertedByLevels();
        yield return Recommended(method);
    }

    public static IEnumerable<Text> OfOrphanhood(MethodFacts method) =>
        [new Said.Orphanhood(method.Number("meanAge")), Recommended(method)];

    private static Text Recommended(MethodFacts method)
    {
        const int YearsToEndOfGroup = 4;

        var family = new ModelMethodMessages.FamilyName(method.Option<ModelFamily>("family")!.Value);
        var ages = method.Numbers("averagedAges");
        return ages is []
            ? new Said.ModelChosen(family)
            : (Message)new Said.RecommendedMean(family, ages[0], ages[^1] + YearsToEndOfGroup);
    }

    private static IEnumerable<Text> Correction(MethodFacts method)
    {
        var completeness = method.Number("completeness");
        var averaged = Array.ConvertAll(method.Options<CompletenessMethod>("averaged"), MethodNames.Of);
        yield return averaged is []
            ? new Said.CompletenessEstimated(completeness, method.Word("estimator"))
            : (Message)new Said.CompletenessAveraged(completeness, averaged);

        if (
            method.Numbers("ggbAges") is [var lineFrom, var lineTo]
            && method.Numbers("segAges") is [var meanFrom, var meanTo]
        )
        {
            yield return new Said.AgesFitted(lineFrom, lineTo, meanFrom, meanTo);
        }
        if (method.Number("years") is { } years and not 1)
            yield return new ConstructionMethodMessages.DeathsOfSeveralYears(years);
        if (method.Has("firstOmission") || method.Has("secondOmission"))
            yield return new Said.OmissionRestored();
        yield return method.Has("netMigration")
            ? new Said.MigrationAllowedFor()
            : (Message)new InversionMethodMessages.NoMigrationAssumed();

        if (method.Number("q5") is { } q5)
            yield return new Said.ChildMortalityGiven(q5);
        if (method.Number("q0") is { } q0)
            yield return new ConstructionMethodMessages.InfantMortalityGiven(q0);
    }
}
