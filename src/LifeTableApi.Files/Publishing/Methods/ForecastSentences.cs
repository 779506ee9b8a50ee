using LifeTableApi.Domain.Forecasting;
using LifeTableApi.Domain.Messages;
using Said = LifeTableApi.Files.Publishing.Methods.ForecastMethodMessages;

namespace LifeTableApi.Files.Publishing.Methods;

/// <summary>The method of a forecast, or of a cohort's table.</summary>
internal static class ForecastSentences
{
    public static IEnumerable<Text> OfSeries(MethodFacts method, double[] ages)
    {
        var model = method.Name switch
        {
            "automatic" => Automatic(method),
            "cohort" => Cohort(method),
            _ => LeeCarter(method),
        };
        var excluded = method.Numbers("excludeYears");
        Text[] exclusions = excluded.Length > 0 ? [new Said.YearsLeftOut(excluded)] : [];
        return
        [
            .. model,
            .. exclusions,
            .. ConstructionSentences.Separation(method, ages),
            .. ConstructionSentences.Closure(method),
        ];
    }

    public static IEnumerable<Text> TowardLimit(MethodFacts method)
    {
        yield return method.Name == "qx"
            ? new Said.ProbabilitiesInterpolated()
            : (Message)new Said.LogitsInterpolated();
        yield return new Said.InitialTable(ModelSentences.Origin(method, "initial"), method.Number("initialDate"));
        yield return new Said.LimitTable(ModelSentences.Origin(method, "limit"));

        if (method.Has("pace.e0"))
            yield return new Said.PathGiven();
        if (method.Number("pace.target.e0") is { } target)
            yield return new Said.PaceOfTarget(target, method.Number("pace.target.date"));
        if (method.Number("pace.logistic.floor") is { } floor)
        {
            yield return new Said.LogisticPace(floor, method.Number("pace.logistic.ceiling"));
            yield return new Said.PaceOfTarget(
                method.Number("pace.logistic.target.e0"),
                method.Number("pace.logistic.target.date")
            );
        }
        if (method.Number("limitDate") is { } limitDate)
            yield return new Said.LimitReached(limitDate);
    }

    private static IEnumerable<Text> Automatic(MethodFacts method)
    {
        var date = method.Number("initialDate");
        var years = method.Number("jumpOffYears");
        yield return years > 1 ? new Said.StartsFromMean(years, date) : (Message)new Said.StartsFromTable(date);
        yield return method.Has("pace.e0")
            ? new Said.PathGiven()
            : (Message)new Said.PaceOfCountries(method.Number("learnedTo"));
        yield return Pattern(method);
        yield return new Said.IntervalOfPastErrors(method.Number("confidence"), method.Number("validatedYears"));
    }

    private static Message Pattern(MethodFacts method) =>
        method.Option<ForecastPattern>("pattern") switch
        {
            ForecastPattern.Logit => new Said.LogitPattern(),
            ForecastPattern.RotatedLeeCarter => new Said.RotatedPattern(),
            _ => new Said.DeclinePattern(),
        };

    private static IEnumerable<Text> LeeCarter(MethodFacts method)
    {
        var date = method.Number("initialDate");
        yield return method.Name == "coherent" ? new Said.ByLiAndLee(date) : (Message)new Said.ByLeeCarter(date);

        if (method.Word("leeCarter.fit") is { } fit)
            yield return fit == "poisson" ? new Said.FittedByPoisson() : (Message)new Said.FittedBySingularValues();
        if (method.Word("jumpOff") is { } jumpOff)
            yield return jumpOff == "fitted" ? new Said.StartsFromFitted() : (Message)new Said.StartsFromObserved();
        if (method.Has("pace.e0"))
            yield return new Said.PathGiven();
        yield return new Said.IntervalOfIndex(method.Number("confidence"));
    }

    private static IEnumerable<Text> Cohort(MethodFacts method)
    {
        yield return new Said.CohortFollowed(method.Number("born"), method.Number("initialDate"));
        if (method.Number("forecastFromAge") is not { } age)
            yield break;

        yield return new Said.CohortForecastFrom(age);
        yield return new Said.PaceOfCountries(method.Number("learnedTo"));
        yield return Pattern(method);
    }
}
