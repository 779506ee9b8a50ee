using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.Smoothing;

internal static class SmoothingMessages
{
    public sealed record TooFewDeathsToFit : Message;

    public sealed record LambdaAtBound(double Lambda) : Message;

    public sealed record InfantDeathLent : Message;

    public sealed record StandardHasZero(int Age) : Message;

    public sealed record TooOldForTopals(int FirstAge) : Message;

    public sealed record MergedForTopals(int OpenAge) : Message;
}
