using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.Completeness;

internal static class CompletenessMessages
{
    public sealed record CountsMerged(int OpenAge) : Message;

    public sealed record OmissionRestored(double Counted, double Restored) : Message;

    public sealed record MethodFailed(Text Method, Text Reason) : Message;

    public sealed record MethodLeftOutOfMean(Text Method, Text Reason) : Message;

    public sealed record PointsDoNotRise(int From, int To) : Message;

    public sealed record NeedsGrowthBalance : Message;

    public sealed record NoDeathRatio : Message;

    public sealed record CountsOutOfScale : Message;

    public sealed record StabilityAssumed : Message;

    public sealed record MethodsDisagree(Text LowestMethod, double Lowest, Text HighestMethod, double Highest)
        : Message;

    public sealed record AboveOne(double Completeness) : Message;

    public sealed record FarAboveOne(double Completeness) : Message;

    public sealed record BelowHalf(double Completeness) : Message;

    public sealed record CoverageChangeLarge(double Change) : Message;

    public sealed record OpenExHeld(double Ratio, int OpenAge, double OpenEx) : Message;

    public sealed record GrowthAtBound(double Growth) : Message;

    public sealed record BendsLikeEmigration(int From, int To, double PerThousand) : Message;

    public sealed record BendsLikeImmigration(int From, int To, double PerThousand) : Message;

    public sealed record RisesInOldAge(int From, double Rise) : Message;

    public sealed record FallsInOldAge(int From, double Fall) : Message;

    public sealed record YoungAgesUnstable(int From, int To, double Bend) : Message;

    public sealed record AllAgesAdjusted(double Completeness) : Message;

    public sealed record AdultsAdjusted(double Completeness) : Message;

    public sealed record AdultsAdjustedWithWestQ0(double Completeness, double Q5, double Q0) : Message;

    public sealed record ChildrenLikeAdults(double Q5, double ModelQ5) : Message;
}
