using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.SmallAreas;
using Said = LifeTableApi.Files.Publishing.Methods.ConstructionMethodMessages;

namespace LifeTableApi.Files.Publishing.Methods;

/// <summary>The method of a table from rates, counts, probabilities or survivors.</summary>
internal static class ConstructionSentences
{
    public static IEnumerable<Text> Of(MethodFacts method, double[] ages) =>
        [.. Input(method), .. Smoothing(method), .. Separation(method, ages), .. Closure(method), .. Interval(method)];

    public static IEnumerable<Text> OfSmallArea(MethodFacts method, double[] ages)
    {
        Message fit = method.Option<SmallAreaMethod>("areaMethod") switch
        {
            SmallAreaMethod.Topals => new Said.AreasByTopals(),
            SmallAreaMethod.Indirect => new Said.AreasByIndirectStandardisation(),
            _ => new Said.AreasByEmpiricalBayes(),
        };
        Text[] tails = method.Option<AreaTails>("tails") == AreaTails.Heavy ? [new Said.HeavyTails()] : [];
        return
        [
            fit,
            .. tails,
            .. Counting(method),
            .. Separation(method, ages),
            new Said.ClosedAtOwnRate(),
            new Said.IntervalOfFit(method.Number("confidence")),
        ];
    }

    /// <summary>The rules for ax.</summary>
    public static IEnumerable<Text> Separation(MethodFacts method, double[] ages)
    {
        var given = method.Numbers("ax").Length;
        if (given > 0)
            yield return new Said.FactorsGiven();
        if (given > 0 && given >= ages.Length - 1)
            yield break;

        yield return method.Option<AxRule>("axRule") switch
        {
            AxRule.Midpoint => new Said.MidpointFactors(),
            AxRule.ConstantHazard => new Said.ConstantHazardFactors(),
            AxRule.ReedMerrell => new Said.ReedMerrellFactors(),
            AxRule.Graduated => new Said.GraduatedFactors(),
            _ => (Message)new Said.GrevilleFactors(),
        };

        if (ages is [0, 1, ..] or [0])
        {
            var isByCoaleDemeny = method.Option<InfantRule>("infantRule") == InfantRule.CoaleDemeny;
            yield return isByCoaleDemeny ? new Said.CoaleDemenyInfants() : (Message)new Said.AndreevKingkadeInfants();
        }
    }

    /// <param name="field">The closure's own, where it has another name than the usual.</param>
    public static IEnumerable<Text> Closure(MethodFacts method, string field = "closure")
    {
        if (method.Option<ClosureLaw>($"{field}.law") is not { } law)
            yield break;

        yield return new Said.OpenAge(method.Number($"{field}.openAge"));
        yield return law switch
        {
            ClosureLaw.Automatic => new Said.ClosedByEstimate(),
            ClosureLaw.Constant when method.Has("openEx") => new Said.ClosedByExpectancy(),
            ClosureLaw.Constant => new Said.ClosedAtOwnRate(),
            _ => (Message)new Said.ClosedByLaw(law.ToString()),
        };

        if (method.Number($"{field}.fitFrom") is { } from && method.Number($"{field}.fitTo") is { } to)
            yield return new Said.LawFittedTo(from, LastAge: to - 1);
    }

    private static IEnumerable<Text> Input(MethodFacts method)
    {
        yield return method.Name switch
        {
            "from-counts" => new Said.FromCounts(),
            "from-probabilities" => new Said.FromProbabilities(),
            "from-survivors" => new Said.FromSurvivors(),
            _ => (Message)new Said.FromRates(),
        };

        foreach (var sentence in Counting(method))
            yield return sentence;

        if (method.Has("births"))
            yield return new Said.InfantsOverBirths();
        else if (method.Number("q0") is { } q0)
            yield return new Said.InfantMortalityGiven(q0);
    }

    private static IEnumerable<Text> Counting(MethodFacts method)
    {
        if (method.Number("years") is { } years and not 1)
            yield return new Said.DeathsOfSeveralYears(years);
        if (method.Number("unknownAgeDeaths") > 0 || method.Number("unknownAgePopulation") > 0)
            yield return new Said.UnknownAgesSpread();
        if (method.Number("completeness") is { } completeness and not 1)
            yield return new Said.DeathsCorrected(completeness);
    }

    private static IEnumerable<Text> Smoothing(MethodFacts method) =>
        method.Word("smoothing.method") switch
        {
            null => [],
            "topals" => [new Said.SmoothedByTopals(ModelSentences.Origin(method, "smoothing.standard"))],
            _ => [new Said.SmoothedByGraduation()],
        };

    private static IEnumerable<Text> Interval(MethodFacts method)
    {
        if (method.Number("confidence") is not { } confidence)
            return [];

        return method.Has("smoothing.method")
            ? [new Said.IntervalOfFit(confidence)]
            : [new Said.IntervalOfChiang(confidence)];
    }
}
