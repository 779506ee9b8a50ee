using LifeTableApi.Domain.Forecasting;
using LifeTableApi.Validation;

namespace LifeTableApi.Projections;

/// <summary>The options of the automatic forecast, wherever a calculation makes one.</summary>
internal interface IAutomaticChoices
{
    int? LearnedTo { get; }

    ForecastPattern? Pattern { get; }
}

internal static class AutomaticChoices
{
    public static void CheckLearnedTo(this IAutomaticChoices request, Faults faults)
    {
        if (request.LearnedTo is { } year && !AutomaticOptions.YearsLearnedTo.Contains(year))
            faults.Add(new ProjectionMessages.NotLearnedTo("learnedTo", year, AutomaticOptions.YearsLearnedTo));
    }

    public static AutomaticOptions ForecastOptions<TRequest>(this TRequest request)
        where TRequest : SeriesRequest, IAutomaticChoices =>
        new()
        {
            LearnedTo = request.LearnedTo ?? AutomaticOptions.YearsLearnedTo[^1],
            Pattern = request.Pattern ?? ForecastPattern.Decline,
            Confidence = request.ConfidenceOrDefault,
            Table = request.Options(),
        };
}
