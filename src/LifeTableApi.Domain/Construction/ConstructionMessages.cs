using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.Construction;

internal static class ConstructionMessages
{
    public sealed record LawNotFitted(ClosureLaw Law, int OpenAge) : Message;

    public sealed record LawCapped(int Age, ClosureLaw Law, double HighestRate) : Message;

    public sealed record UnknownAgesSpread(double Deaths, double People) : Message;

    public sealed record DeathsAdjusted(double Completeness) : Message;

    public sealed record NoCountsAfterFirstGroup(int Age) : Message;

    public sealed record OldestGroupsMerged(int OpenAge, int GivenOpenAge) : Message;

    public sealed record AxFromWest(int FirstAge, int LastAge, double Ax) : Message;

    public sealed record AxNotSettled(AxRule Rule, double Swing) : Message;

    public sealed record Q0ReplacesRate(double Q0, double ImpliedRate, double GivenRate) : Message;

    public sealed record OpenExReplacesRate(double GivenExpectancy, double ExpectancyFromRate) : Message;

    public sealed record OpenExFromWest(int OpenAge, double Expectancy) : Message;

    public sealed record NoDeathsAtAnyAge(int FirstAge, int OpenAge) : Message;

    public sealed record OpenExEstimated(int OpenAge, double Expectancy, double Error) : Message;

    public sealed record NoAutomaticEstimate(int OpenAge, int YoungestOpenAge) : Message;

    public sealed record OpenRateBeyondBelief(double Rate, int OpenAge, double BelievedRate) : Message;

    public sealed record OpenGroupTooYoung(int OpenAge) : Message;

    public sealed record LawFarFromEstimate(ClosureLaw Law, int FirstAge, double InUse, double Estimate, Remedy Remedy)
        : Message;

    public sealed record GivenOpenExFarFromEstimate(
        int OpenAge,
        double OpenEx,
        int FirstAge,
        double InUse,
        double Estimate
    ) : Message;

    public sealed record StationaryFarFromEstimate(
        int OpenAge,
        int FirstAge,
        double InUse,
        double Estimate,
        Remedy Remedy
    ) : Message;

    public sealed record ThinOpenGroupMerged(int GivenOpenAge, double Deaths, int OpenAge) : Message;

    public sealed record InputFarFromEstimate(int OpenAge, int FirstAge, double InUse, double Estimate) : Message;

    public sealed record ConstantHazardUsed(IReadOnlyList<int> Ages) : Message;

    public sealed record AxSlopeHeld(AxRule Rule, IReadOnlyList<int> Ages) : Message;

    public sealed record RateAboveOne(IReadOnlyList<int> Ages) : Message;

    public sealed record NobodyReachesAge(int Age, int OpenAge, double Expectancy) : Message;

    public sealed record LastGroupLooksClosed(int OpenAge, int EndAge, double Expectancy) : Message;

    public sealed record Q0FromBirths(double Q0, double InfantDeaths, double Births) : Message;

    public sealed record BirthsDisagree(double YearlyBirths, double Children) : Message;
}
