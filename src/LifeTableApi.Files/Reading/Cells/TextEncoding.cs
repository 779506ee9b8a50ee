using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace LifeTableApi.Files.Reading.Cells;

/// <summary>Tells a text file's encoding from its bytes.</summary>
public static class TextEncoding
{
    private const int BlockBytes = 1 << 16;

    private const char NonBreakingSpace = '\u00A0';

    private static readonly SearchValues<char> UsualLetters = SearchValues.Create("áéíóúñãõçâêôàèüÁÉÍÓÚÑÂ");

    // Windows, DOS and classic Mac OS, as Excel writes them in Western languages. On a tie the earlier wins.
    private static readonly int[] CodePages = [1252, 850, 10000];

    static TextEncoding() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>By a name such as windows-1250, or a number such as 850 or cp850. Null if there is none.</summary>
    public static Encoding? Named(string name)
    {
        try
        {
            var number = name.Replace("cp", "", StringComparison.OrdinalIgnoreCase);
            return int.TryParse(number, out var page) ? Encoding.GetEncoding(page) : Encoding.GetEncoding(name);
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
    internal static (Encoding Encoding, bool IsAssumed) Detect(Stream stream)
    {
        var block = new byte[BlockBytes];
        var length = Fill(block, stream);
        if (Wide(block.AsSpan(0, length)) is { } wide)
            return (wide, IsAssumed: false);

        var decoded = new char[BlockBytes];
        while (true)
        {
            var isLast = length < block.Length;
            if (ValidUtf8Length(block.AsSpan(0, length), decoded, isLast) is not { } valid)
                return (LikeliestCodePage(block[..length]), IsAssumed: true);
            if (isLast)
                return (Encoding.UTF8, IsAssumed: false);

            // A character that the block's end cut in two starts the next block.
            var carried = length - valid;
            block.AsSpan(valid).CopyTo(block);
            length = carried + Fill(block.AsSpan(carried), stream);
        }
    }

    private static int Fill(Span<byte> buffer, Stream stream) =>
        stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);

    /// <summary>The number of bytes that make whole characters; null if the bytes are not UTF-8.</summary>
    private static int? ValidUtf8Length(ReadOnlySpan<byte> bytes, Span<char> decoded, bool isLast)
    {
        var status = Utf8.ToUtf16(bytes, decoded, out var read, out _, replaceInvalidSequences: false, isLast);
        return status == OperationStatus.InvalidData ? null : read;
    }

    private static Encoding LikeliestCodePage(byte[] bytes) =>
        CodePages.Select(Encoding.GetEncoding).MaxBy(page => Plausibility(page.GetString(bytes)))!;

    /// <summary>Counts the accented letters and signs that stand where they would in real text.</summary>
    private static int Plausibility(string text)
    {
        var count = 0;
        for (var i = 1; i < text.Length - 1; i++)
        {
            if (IsPlausible(text[i - 1], text[i], text[i + 1]))
                count++;
        }
        return count;
    }

    private static bool IsPlausible(char before, char character, char after)
    {
        // A sign is not found inside a word.
        if (character is NonBreakingSpace or '–' or '‰')
            return !char.IsLetter(before) || !char.IsLetter(after);
        if (!UsualLetters.Contains(character))
            return false;
        if (char.IsLower(character))
            return char.IsLetter(before) || char.IsLetter(after);

        // A capital starts a word, or stands among capitals.
        var startsWord = !char.IsLetter(before) && char.IsLetter(after);
        return startsWord || char.IsUpper(before);
    }
}
