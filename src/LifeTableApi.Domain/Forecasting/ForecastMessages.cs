using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.Forecasting;

internal static class ForecastMessages
{
    public sealed record ZerosSpread(IReadOnlyList<int> Ages) : Message;

    public sealed record YoungerAgesAssumed(int FirstAge) : Message;

    public sealed record BeyondValidation(int Years, double LastDate) : Message;

    public sealed record NoOwnPattern : Message;

    public sealed record E0NotReached(double Target, double Reached) : Message;

    public sealed record CohortTooOld(double Born, double FirstYear, double Earliest) : Message;

    public sealed record CohortStartsLate(double FirstYear, int FirstAge) : Message;
}
