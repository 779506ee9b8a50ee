using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;

namespace LifeTableApi.Domain.Indirect;

internal static class IndirectMessages
{
    public sealed record YoungMothers(int Age) : Message;

    public sealed record ParityFalls(int Age, double Parity, double Younger) : Message;

    public sealed record MeanAgeAssumed(double MeanAge) : Message;

    public sealed record BeyondLevels(int[] Ages, ModelFamily Family, Remedy Remedy) : Message;

    public sealed record NoChildDied(int Age, double Born) : Message;

    public sealed record ChildEstimateImpossible(int Age, double ProportionDead, double Q, double YearsBefore)
        : Message;

    public sealed record SurvivalImpossible(int Age, double Alive, double Survival) : Message;

    public sealed record DatesStopReceding(int Age) : Message;

    public sealed record NoOrphanhoodEstimate(int Age, double Alive) : Message;

    public sealed record OtherRespondentsAveraged(int[] Ages) : Message;

    public sealed record YoungOrphans(int Age) : Message;

    public sealed record TooOldForFathers(int Age) : Message;

    public sealed record ShareAliveRises(int Age, double Share, double Younger) : Message;
}
