using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Projection;

internal static class ProjectionMessages
{
    // Toward a limit table

    public sealed record LimitWorseThanInitial(IReadOnlyList<int> Ages) : Message;

    public sealed record E0BeyondPath(double E0, double Date, double InitialE0, double LimitE0) : Message;

    public sealed record E0TakenAsRounded(double E0, double Date, double EndE0) : Message;

    public sealed record E0ReadAtFirstAge(int FirstAge) : Message;

    public sealed record LimitReached(double LimitDate) : Message;

    public sealed record E0BeyondAsymptotes(double InitialE0, double TargetE0, double Floor, double Ceiling) : Message;

    // Lee-Carter

    public sealed record RateAlwaysZero(Sex Sex, int Age) : Message;

    public sealed record RatesRising(IReadOnlyList<int> Ages) : Message;

    public sealed record NoDeathsForLogit(IReadOnlyList<int> Ages, double LeastShare) : Message;

    public sealed record RateAboveOneInSeries(Sex Sex, IReadOnlyList<int> Ages, IReadOnlyList<double> Years) : Message;

    public sealed record ShockInLastYears(IReadOnlyList<double> Years, Remedy Remedy) : Message;

    public sealed record ZeroRatesFitted(Sex Sex, IReadOnlyList<int> Ages) : Message;

    public sealed record E0BeyondPattern(double E0, double Date, double Nearest) : Message;

    public sealed record WeakTrend(double Percent) : Message;

    public sealed record DepartureHeld(double C1) : Message;

    public sealed record E0Falls(double Initial, double Lowest, double Date, Remedy Remedy) : Message;

    public sealed record PatternEvenedOut(double E0) : Message;

    public sealed record RateLentToRegion(IReadOnlyList<int> Ages) : Message;
}
