using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Publishing.Methods;

internal static class InversionMethodMessages
{
    public sealed record FromRatios : Message;

    public sealed record BySmoothCurve : Message;

    public sealed record ByMoya : Message;

    public sealed record ByLerda : Message;

    public sealed record BySingleYears : Message;

    public sealed record SurvivorsToFive(double Survivors) : Message;

    public sealed record GrowthAllowedFor : Message;

    public sealed record RatiosSmoothed : Message;

    public sealed record CensusCohorts(double? Years) : Message;

    public sealed record CensusGrowthRates(double? Years) : Message;

    public sealed record OmissionRestored : Message;

    public sealed record MigrationRemoved : Message;

    public sealed record NoMigrationAssumed : Message;

    public sealed record ChildMortality(double? Probability) : Message;
}
