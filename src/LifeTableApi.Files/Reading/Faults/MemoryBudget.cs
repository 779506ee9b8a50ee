using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Reading.Faults;

/// <summary>Counts what a reader keeps of a file, by estimates, and refuses the file when that is too much.</summary>
internal sealed class MemoryBudget(Message refusal)
{
    // A string's header and length, and the reference to it.
    private const int StringOverhead = 32;

    private long spent;

    public static long BytesOf(string text) => StringOverhead + (long)sizeof(char) * text.Length;

    public void Spend(long bytes)
    {
        spent += bytes;
        if (spent > FileLimits.HeldMegabytes * FileLimits.Megabyte)
            throw new FileFaultException(FileFaultCode.FileTooLarge, refusal);
    }
}
