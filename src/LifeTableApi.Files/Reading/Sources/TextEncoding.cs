using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace LifeTableApi.Files.Reading.Sources;

/// <summary>Tells a text file's encoding from its bytes.</summary>
public static class TextEncoding
{
    private const int SampleBytes = 1 << 16;

    private static readonly SearchValues<char> UsualLetters = SearchValues.Create("áéíóúñãõçâêôàèüÁÉÍÓÚÑÂ");

    // Windows, DOS and classic Mac OS, as Excel writes them in Western languages.
    private static readonly int[] CodePages = [1252, 850, 10000];

    static TextEncoding() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Encoding? Named(string name)
    {
        try
        {
            return int.TryParse(name.Replace("cp", "", StringComparison.OrdinalIgnoreCase), out var page)
                ? Encoding.GetEncoding(page)
                : Encoding.GetEncoding(name);
        }
        catch (Exception fault) when (fault is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>Encodings of two or four bytes a character show in the first bytes. Null for any other.</summary>
    public static Encoding? Wide(ReadOnlySpan<byte> start) =>
        start switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    /// <summary>Reads to the end if need be: a file's first accent can come after a million rows.</summary>
    internal static (Encoding Encoding, bool Assumed) Detect(Stream stream)
    {
        var (bytes, chars) = (new byte[SampleBytes], new char[SampleBytes]);
        var length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        if (Wide(bytes.AsSpan(0, length)) is { } wide)
            return (wide, false);

        while (
            Utf8.ToUtf16(
                bytes.AsSpan(0, length),
                chars,
                out var read,
                out _,
                replaceInvalidSequences: false,
                isFinalBlock: length < bytes.Length
            ) != OperationStatus.InvalidData
        )
        {
            if (length < bytes.Length)
                return (Encoding.UTF8, false);
            bytes.AsSpan(read).CopyTo(bytes);
            length = length - read + stream.ReadAtLeast(bytes.AsSpan(length - read), read, throwOnEndOfStream: false);
        }
        return (
            CodePages.Select(Encoding.GetEncoding).MaxBy(page => Plausibility(page.GetString(bytes, 0, length)))!,
            true
        );
    }

    /// <summary>Counts the accented letters and signs that stand where they would in real text.</summary>
    private static int Plausibility(string text) =>
        Enumerable.Range(1, Math.Max(0, text.Length - 2)).Count(i => IsAtHome(text[i - 1], text[i], text[i + 1]));

    private static bool IsAtHome(char before, char c, char after)
    {
        if (c is '\u00A0' or '–' or '‰')
            return !char.IsLetter(before) || !char.IsLetter(after);
        if (!UsualLetters.Contains(c))
            return false;

        // A capital starts a word, or stands among capitals.
        return char.IsLower(c)
            ? char.IsLetter(before) || char.IsLetter(after)
            : char.IsUpper(before) || (!char.IsLetter(before) && char.IsLetter(after));
    }
}
