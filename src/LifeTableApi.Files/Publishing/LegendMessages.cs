using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Publishing;

internal static class LegendMessages
{
    public sealed record AbridgedTable : Message;

    public sealed record CompleteTable : Message;

    public sealed record ProjectedAbridgedTable : Message;

    public sealed record ProjectedCompleteTable : Message;

    public sealed record CohortTable : Message;

    public sealed record CauseDeletedTable : Message;

    public sealed record Population : Message;

    public sealed record Deaths : Message;

    public sealed record FirstCensus : Message;

    public sealed record SecondCensus : Message;

    public sealed record Functions : Message;

    public sealed record IntervalOfExpectancy : Message;

    public sealed record Lower : Message;

    public sealed record Upper : Message;

    public sealed record Bounds(double Confidence) : Message;

    public sealed record CountsCoverRowsBelow : Message;

    public sealed record AgeGroups : Message;

    public sealed record SingleAges : Message;

    public sealed record DeathRate : Message;

    public sealed record ProbabilityOfDying : Message;

    public sealed record SeparationFactor : Message;

    public sealed record Survivors : Message;

    public sealed record TableDeaths : Message;

    public sealed record PersonYearsLived : Message;

    public sealed record PersonYearsRemaining : Message;

    public sealed record Expectancy : Message;

    public sealed record RatioLetter : Message;

    public sealed record FiveYearRatio : Message;

    public sealed record RatioIntoGroup : Message;

    public sealed record OneYearRatio : Message;

    public sealed record CorrectedTable : Message;
}
