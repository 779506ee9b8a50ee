using CsCheck;

namespace LifeTableApi.Tests;

/// <summary>What happens to bytes on their way: cut, overwritten, repeated, or with a stray mark put in.</summary>
internal static class Damage
{
    public static readonly Gen<(int Kind, int Where, int Length, byte Value)[]> Edits = Gen.Select(
        Gen.Int[0, 9],
        Gen.Int[0, 999_999],
        Gen.Int[1, 60],
        Gen.OneOf(Gen.Byte, Seeded.Pick("\"\n\t,;.-+019 {}[]\\".Select(c => (byte)c).ToArray()))
    ).Array[1, 4];

    public static byte[] Apply(byte[] bytes, (int Kind, int Where, int Length, byte Value)[] edits) =>
        edits.Aggregate(bytes, (current, edit) =>
        {
            var at = edit.Where % (current.Length + 1);
            var end = Math.Min(current.Length, at + edit.Length);
            return edit.Kind switch
            {
                0 => current[..at],
                1 or 2 => [.. current[..at], .. current[end..]],
                3 or 4 => [.. current[..end], .. current[at..]],
                5 or 6 => [.. current[..at], edit.Value, .. current[at..]],
                _ => [.. current[..at], edit.Value, .. current[Math.Min(end, at + 1)..]],
            };
        });
}
