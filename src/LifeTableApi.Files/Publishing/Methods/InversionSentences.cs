using LifeTableApi.Domain.Inversion;
using LifeTableApi.Domain.Messages;
using Said = LifeTableApi.Files.Publishing.Methods.InversionMethodMessages;

namespace LifeTableApi.Files.Publishing.Methods;

/// <summary>The method of a table from survival ratios, person-years or two censuses.</summary>
internal static class InversionSentences
{
    public static IEnumerable<Text> Of(MethodFacts method) =>
        method.Has("approach")
            ? [.. Censuses(method), .. Survivors(method), .. Coverage(method)]
            : [new Said.FromRatios(), .. Survivors(method)];

    private static IEnumerable<Text> Survivors(MethodFacts method)
    {
        yield return method.Name switch
        {
            "moya" => new Said.ByMoya(),
            "lerda" => new Said.ByLerda(),
            "single-year" => new Said.BySingleYears(),
            _ => (Message)new Said.BySmoothCurve(),
        };

        if (method.Number("l5") is { } l5)
            yield return new Said.SurvivorsToFive(l5);
        if (method.Numbers("growthRate").Any(rate => rate != 0))
            yield return new Said.GrowthAllowedFor();
        if (method.Has("noise"))
            yield return new Said.RatiosSmoothed();
    }

    private static IEnumerable<Text> Censuses(MethodFacts method)
    {
        var years = method.Number("years");
        var followsCohorts = method.Option<CensusApproach>("approach") == CensusApproach.Cohorts;
        yield return followsCohorts ? new Said.CensusCohorts(years) : (Message)new Said.CensusGrowthRates(years);

        if (method.Has("firstOmission") || method.Has("secondOmission"))
            yield return new Said.OmissionRestored();
        yield return method.Has("netMigration") ? new Said.MigrationRemoved() : (Message)new Said.NoMigrationAssumed();
        yield return new Said.ChildMortality(method.Number("q5"));
    }

    private static IEnumerable<Text> Coverage(MethodFacts method) =>
        method.Word("coverage") is { } inWords ? [Text.Verbatim(inWords)] : [];
}
