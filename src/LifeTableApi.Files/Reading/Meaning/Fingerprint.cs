namespace LifeTableApi.Files.Reading.Meaning;

/// <summary>
/// A 64-bit FNV-1a hash of a series of texts, by which tables are told apart without keeping their keys.
/// </summary>
internal static class Fingerprint
{
    /// <summary>That of no texts: FNV's offset basis.</summary>
    public const ulong Empty = 14695981039346656037;

    private const ulong Prime = 1099511628211;

    // Above any character, so that "ab", "c" differs from "a", "bc".
    private const ulong EndOfText = 0x1FFFF;

    public static ulong Add(ulong hash, ReadOnlySpan<string> texts)
    {
        foreach (var text in texts)
        {
            foreach (var character in text)
                hash = (hash ^ character) * Prime;

            hash = (hash ^ EndOfText) * Prime;
        }
        return hash;
    }
}
