using System.Text;
using System.Text.RegularExpressions;

namespace LifeTableApi.Files.Reading.Vocabulary;

/// <summary>Brings text to one spelling before it is looked up.</summary>
internal static partial class Folding
{
    // Each character of the first becomes the one below it in the second.
    private const string Marked = "áàâãäéèêëíìîïóòôõöúùûüçñÁÀÂÃÄÉÈÊËÍÌÎÏÓÒÔÕÖÚÙÛÜÇÑ‐‑‒–—―−ₙₓ₀₁₄₅’×åøÅØ";
    private const string Plain = "aaaaaeeeeiiiiooooouuuucnAAAAAEEEEIIIIOOOOOUUUUCN-------nx0145'xaoAO";

    // Unicode's full-width forms repeat ASCII, in order, at this distance.
    private const int FullWidthOffset = '！' - '!';

    private const char ZeroWidthSpace = '\u200B';
    private const char SoftHyphen = '\u00AD';
    private const char ByteOrderMark = '\uFEFF';

    /// <summary>No accents, one kind of dash and digit, single spaces. Case is kept, since lx is not Lx.</summary>
    public static string KeepingCase(string text)
    {
        var folded = new StringBuilder(text.Length);
        foreach (var character in text)
        {
            if (IsCombiningAccent(character) || character is ZeroWidthSpace or SoftHyphen or ByteOrderMark)
                continue;

            if (Digraph(character) is { } letters)
                folded.Append(letters);
            else if (!char.IsWhiteSpace(character))
                folded.Append(PlainForm(character));
            else if (folded.Length > 0 && folded[^1] != ' ')
                folded.Append(' ');
        }
        return folded.ToString().TrimEnd();
    }

    public static string Fold(string text) => KeepingCase(text).ToLowerInvariant();

    /// <summary>Drops a trailing (1), [a], *, ², "a/" or status letter.</summary>
    public static string WithoutNoteMark(string text) => NoteMarks().Replace(text, "");

    /// <summary>Parts the words of a name such as maleDeathProb or male_death_prob.</summary>
    public static string InWords(string cased) => WordJoint().Replace(cased, " ");

    private static string? Digraph(char character) =>
        character switch
        {
            'ß' => "ss",
            'æ' => "ae",
            'Æ' => "AE",
            _ => null,
        };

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

    // One small letter before a capital is notation, as in nMx.
    [GeneratedRegex(@"(?<=[a-z]{2}|[A-Z]x)(?=[A-Z])|(?<=[^\W_]{2})_+(?=[^\W_])|(?<=[^\W_])_+(?=[^\W_]{2})")]
    private static partial Regex WordJoint();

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
