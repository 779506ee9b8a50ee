using System.Numerics;
using LifeTableApi.Files.Reading.Faults;

namespace LifeTableApi.Files.Reading.Tables;

/// <summary>Tells whether any run's identity comes twice. Once one has, it keeps no more of them.</summary>
internal sealed class RepeatFinder
{
    private readonly List<ulong> identities = [];
    private bool hasRepeat;

    public void Add(ulong identity)
    {
        if (hasRepeat)
            return;

        identities.Add(identity);
        var isFull = identities.Count > FileLimits.Tables;

        // Looking at each doubling costs no more than twice the last look.
        if (isFull || BitOperations.IsPow2(identities.Count))
            hasRepeat = AnyRepeats();
        if (isFull && !hasRepeat)
        {
            var reason = new FoundTableMessages.TooManyTables(FileLimits.Tables);
            throw new FileFaultException(FileFaultCode.FileTooLarge, reason);
        }
    }

    /// <summary>By sorting, which takes less memory than a set would.</summary>
    public bool AnyRepeats()
    {
        identities.Sort();
        for (var i = 1; i < identities.Count; i++)
        {
            if (identities[i] == identities[i - 1])
                return true;
        }
        return false;
    }
}
