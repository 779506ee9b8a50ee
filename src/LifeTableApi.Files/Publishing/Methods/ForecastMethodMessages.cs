using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Publishing.Methods;

internal static class ForecastMethodMessages
{
    public sealed record StartsFromTable(double? Date) : Message;

    public sealed record StartsFromMean(double? Years, double? Date) : Message;

    public sealed record PaceOfCountries(double? LearnedTo) : Message;

    public sealed record PathGiven : Message;

    public sealed record DeclinePattern : Message;

    public sealed record LogitPattern : Message;

    public sealed record RotatedPattern : Message;

    public sealed record IntervalOfPastErrors(double? Confidence, double? Years) : Message;

    public sealed record ByLeeCarter(double? Date) : Message;

    public sealed record ByLiAndLee(double? Date) : Message;

    public sealed record FittedByPoisson : Message;

    public sealed record FittedBySingularValues : Message;

    public sealed record StartsFromObserved : Message;

    public sealed record StartsFromFitted : Message;

    public sealed record IntervalOfIndex(double? Confidence) : Message;

    public sealed record YearsLeftOut(double[] Years) : Message;

    public sealed record CohortFollowed(double? Born, double? Date) : Message;

    public sealed record CohortForecastFrom(double Age) : Message;

    public sealed record LogitsInterpolated : Message;

    public sealed record ProbabilitiesInterpolated : Message;

    public sealed record InitialTable(Text Table, double? Date) : Message;

    public sealed record LimitTable(Text Table) : Message;

    public sealed record PaceOfTarget(double? Expectancy, double? Date) : Message;

    public sealed record LogisticPace(double Floor, double? Ceiling) : Message;

    public sealed record LimitReached(double Date) : Message;
}
