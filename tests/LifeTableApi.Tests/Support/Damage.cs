using CsCheck;

namespace LifeTableApi.Tests;

/// <summary>What happens to bytes on their way: cut, overwritten, repeated, or with a stray mark put in.</summary>
internal static class Damage
{
    /// <summary>Beyond the end of any file that is damaged.</summary>
    private const int LastPosition = 999_999;

    /// <summary>Enough to take in a line or two of a small file.</summary>
    private const int LongestStretch = 60;

    private const int MostEdits = 4;

    // Repeats are weights: the kinds that leave most of a file readable come most often.
    private static readonly Gen<Kind> Kinds = Seeded.Pick(
        Kind.CutShort,
        Kind.DropStretch,
        Kind.DropStretch,
        Kind.RepeatStretch,
        Kind.RepeatStretch,
        Kind.InsertByte,
        Kind.InsertByte,
        Kind.OverwriteByte,
        Kind.OverwriteByte,
        Kind.OverwriteByte
    );

    /// <summary>Those that mean something in CSV, in JSON or in a number.</summary>
    private static readonly Gen<byte> Marks = Seeded.Pick("\"\n\t,;.-+019 {}[]\\"u8.ToArray());

    private static readonly Gen<Edit> OneEdit = Gen.Select(
        Kinds,
        Gen.Int[0, LastPosition],
        Gen.Int[1, LongestStretch],
        Gen.OneOf(Gen.Byte, Marks),
        (kind, position, length, value) => new Edit(kind, position, length, value)
    );

    public enum Kind
    {
        CutShort,
        DropStretch,
        RepeatStretch,
        InsertByte,
        OverwriteByte,
    }

    public static Gen<Edit[]> Edits { get; } = OneEdit.Array[1, MostEdits];

    /// <summary>A damaged copy.</summary>
    public static byte[] Apply(byte[] bytes, Edit[] edits) => edits.Aggregate(bytes, ApplyOne);

    private static byte[] ApplyOne(byte[] bytes, Edit edit)
    {
        var start = edit.Position % (bytes.Length + 1);
        var stretchEnd = Math.Min(start + edit.Length, bytes.Length);
        var byteEnd = Math.Min(start + 1, bytes.Length);

        return edit.Kind switch
        {
            Kind.CutShort => bytes[..start],
            Kind.DropStretch => [.. bytes[..start], .. bytes[stretchEnd..]],
            Kind.RepeatStretch => [.. bytes[..stretchEnd], .. bytes[start..]],
            Kind.InsertByte => [.. bytes[..start], edit.Value, .. bytes[start..]],
            Kind.OverwriteByte => [.. bytes[..start], edit.Value, .. bytes[byteEnd..]],
            _ => throw new ArgumentOutOfRangeException(nameof(edit)),
        };
    }

    /// <param name="Position">Wraps round at the end of the bytes.</param>
    /// <param name="Length">Of the stretch that is dropped or repeated.</param>
    /// <param name="Value">The byte that is put in.</param>
    public sealed record Edit(Kind Kind, int Position, int Length, byte Value);
}
