using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.AgeReporting;

internal static class AgeReportingMessages
{
    public sealed record NoWhipple(int From, int To) : Message;

    public sealed record NoMyers(int From, int To) : Message;

    public sealed record NoBachi(int From, int To) : Message;

    public sealed record NoAgeRatios(int To) : Message;

    public sealed record MyersOnFewerAges(int From, int To, int UsualFrom, int UsualTo) : Message;

    public sealed record RatiosOnFewerAges(int To, int UsualTo) : Message;

    public sealed record TooFewForDigits(double People) : Message;

    public sealed record TooFewForAgeSex(double People) : Message;

    public sealed record NobodyAtMyersAges(int From, int To) : Message;

    public sealed record TooFewGroupsToSmooth(int FirstAge, int Groups) : Message;

    public sealed record SmoothedBelowZero(AgeSmoother Smoother, int Age, double People) : Message;

    public sealed record PopulationHeaped(double Percent) : Message;

    public sealed record DeathsHeaped(double Percent) : Message;
}
