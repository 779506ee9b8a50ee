using System.Text;
using System.Text.RegularExpressions;

namespace LifeTableApi.Files.Reading.Vocabulary;

/// <summary>Brings text to one spelling before it is looked up.</summary>
internal static partial class Folding
{
    // Each character of the first becomes the one below it in the second.
    private const string Marked = "áàâãäéèêëíìîïóòôõöúùûüçñÁÀÂÃÄÉÈÊËÍÌÎÏÓÒÔÕÖÚÙÛÜÇÑ‐‑‒–—―−ₙₓ₀₁₄₅’×";
    private const string Plain = "aaaaaeeeeiiiiooooouuuucnAAAAAEEEEIIIIOOOOOUUUUCN-------nx0145'x";

    // Unicode's full-width forms repeat ASCII, in order, at this distance.
    private const int FullWidthOffset = '！' - '!';

    private const char ZeroWidthSpace = '\u200B';
    private const char ByteOrderMark = '\uFEFF';

    /// <summary>No accents, one kind of dash and digit, single spaces. Case is kept, since lx is not Lx.</summary>
    public static string KeepingCase(string text)
    {
        var folded = new StringBuilder(text.Length);
        foreach (var character in text)
        {
            if (IsCombiningAccent(character) || character is ZeroWidthSpace or ByteOrderMark)
                continue;

            if (!char.IsWhiteSpace(character))
                folded.Append(PlainForm(character));
            else if (folded.Length > 0 && folded[^1] != ' ')
                folded.Append(' ');
        }
        return folded.ToString().TrimEnd();
    }

    public static string Fold(string text) => KeepingCase(text).ToLowerInvariant();

    /// <summary>Drops a trailing (1), [a], *, ², "a/" or status letter.</summary>
    public static string WithoutNoteMark(string text) => NoteMarks().Replace(text, "");

    private static bool IsCombiningAccent(char character) => character is >= '\u0300' and <= '\u036F';

    private static char PlainForm(char character)
    {
        if (char.IsAscii(character))
            return character;
        if (character is >= '！' and <= '～')
            return (char)(character - FullWidthOffset);

        var position = Marked.IndexOf(character);
        return position < 0 ? character : Plain[position];
    }

    [GeneratedRegex(
        """
            (?<=\S)
            (?:
                \s* (?: \( (?:\d{1,2}|[a-zA-Z]|\*+) \)    # (1), (a), (*)
                      | \[ \w{1,2} \]                     # [a]
                      | [*†‡¹²³⁰⁴-⁹ᵃᵇᶜ⁽⁾] )
              | \s  (?: \d/ | /\d | [a-zA-Z]/ | /[a-z]    # 1/, /1, a/, /a
                      | [pPrR] )                          # provisional, revised
            )+$
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex NoteMarks();
}
