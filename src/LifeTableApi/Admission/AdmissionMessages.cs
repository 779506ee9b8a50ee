using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Admission;

internal static class AdmissionMessages
{
    public sealed record MemoryInUse : Message;

    public sealed record BeyondMemory(long NeededMegabytes, long Megabytes) : Message;
}
