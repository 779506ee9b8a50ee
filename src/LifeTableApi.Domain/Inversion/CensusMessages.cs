using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.Inversion;

internal static class CensusMessages
{
    // The counts

    public sealed record CountsMerged(int OpenAge) : Message;

    public sealed record GroupEmpty(int Age, double FirstCount, double SecondCount) : Message;

    // Mortality under five

    public sealed record BirthsImpossible(double Births, double Counted, double MostBirths) : Message;

    public sealed record Q5TakenFromBirths(double Q5, double SurvivingShare) : Message;

    public sealed record Q5TakenFromAdults(double Q5) : Message;

    // Causes other than death

    public sealed record AgesMisreported(IReadOnlyList<int> Ages) : Message;

    public sealed record ImmigrationSuspected(double YoungRatio, double OlderRatio) : Message;

    public sealed record EmigrationSuspected(double YoungRatio, double OlderRatio) : Message;

    public sealed record SecondCensusMoreComplete(double ChildRatio, double OverallRatio) : Message;

    public sealed record SecondCensusLessComplete(double ChildRatio, double OverallRatio) : Message;

    // Coverage

    public sealed record OmissionRestored(DateOnly Date, double Omission, double Counted, double Adjusted) : Message;

    public sealed record CoverageMovesTable(
        double E10Rise,
        int Years,
        double QFall,
        double Error,
        double Confidence,
        double E10Lower,
        double E10Upper,
        double QLower,
        double QUpper
    ) : Message;

    public sealed record CoverageSensitive(int Years, double Q, double Lower, double Upper, double Error) : Message;
}
