using System.Text;
using System.Text.RegularExpressions;

namespace LifeTableApi.Files.Reading.Vocabulary;

/// <summary>Brings text to one spelling before it is looked up.</summary>
internal static partial class Folding
{
    private const string Marked = "áàâãäéèêëíìîïóòôõöúùûüçñÁÀÂÃÄÉÈÊËÍÌÎÏÓÒÔÕÖÚÙÛÜÇÑ‐‑‒–—―−ₙₓ₀₁₄₅’×";
    private const string Plain = "aaaaaeeeeiiiiooooouuuucnAAAAAEEEEIIIIOOOOOUUUUCN-------nx0145'x";

    /// <summary>No accents, one kind of dash and digit, single spaces. Case is kept, since lx is not Lx.</summary>
    public static string KeepingCase(string text)
    {
        var folded = new StringBuilder(text.Length);
        foreach (var c in text)
        {
            if (c is >= '\u0300' and <= '\u036F' or '\u200B' or '\uFEFF')
                continue;
            if (!char.IsWhiteSpace(c))
            {
                folded.Append(
                    c is >= '！' and <= '～' ? (char)(c - 0xFEE0)
                    : c > 127 && Marked.IndexOf(c) is >= 0 and var i ? Plain[i]
                    : c
                );
            }
            else if (folded.Length > 0 && folded[^1] != ' ')
            {
                folded.Append(' ');
            }
        }
        return folded.ToString().TrimEnd();
    }

    public static string Fold(string text) => KeepingCase(text).ToLowerInvariant();

    /// <summary>Drops a trailing (1), [a], *, ², "a/" or status letter.</summary>
    public static string WithoutNoteMark(string text) => NoteMark().Replace(text, "");

    [GeneratedRegex(
        @"(?<=\S)(?:\s*(?:\((?:\d{1,2}|[a-zA-Z]|\*+)\)|\[\w{1,2}\]|[*†‡¹²³⁰⁴-⁹ᵃᵇᶜ⁽⁾])|\s(?:\d/|/\d|[a-zA-Z]/|/[a-z]|[pPrR]))+$"
    )]
    private static partial Regex NoteMark();
}
