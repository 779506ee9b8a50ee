using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Problems;

internal static class ProblemMessages
{
    /// <summary>The detail of a problem with several faults.</summary>
    public sealed record FirstOfSeveralFaults(Text First, int Others) : Message;

    public sealed record OnSheet(string Sheet, Text Said) : Message;

    public sealed record BodyTooLarge : Message;

    public sealed record BodyBadlyFramed : Message;

    public sealed record DatabaseUnavailable : Message;

    public sealed record ServiceFailed : Message;
}
