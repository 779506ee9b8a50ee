using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.Analysis;

internal static class AnalysisMessages
{
    public sealed record CauseTakesAllOldestDeaths(double Deaths, int OpenAge) : Message;

    public sealed record CauseShareUnknown(IReadOnlyList<int> Ages) : Message;

    public sealed record ComparedOnSharedAges(int FirstAge, int OpenAge, int Groups) : Message;

    public sealed record SmallPopulation(double Exposure, double SmallExposure) : Message;

    public sealed record IntervalCutAtZero(int Age) : Message;

    public sealed record SummaryAgeInterpolated(int Age) : Message;

    public sealed record MedianInOpenGroup(int OpenAge) : Message;

    public sealed record ModeInOpenGroup(int OpenAge) : Message;

    public sealed record AgeAtDeathInWideGroup(int FirstAge, int LastAge) : Message;
}
