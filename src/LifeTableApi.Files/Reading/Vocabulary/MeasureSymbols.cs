using System.Text.RegularExpressions;
using LifeTableApi.Files.Reading.Options;
using static LifeTableApi.Files.Reading.Vocabulary.MeasureReading;

namespace LifeTableApi.Files.Reading.Vocabulary;

/// <summary>Reads life table notation, which is the same in every language: nMx, q(x,n), lx, 5Lx…</summary>
internal static partial class MeasureSymbols
{
    /// <summary>What the first symbol in a text may stand for; null if it has none.</summary>
    /// <param name="cased">Folded, but with its case kept.</param>
    public static MeasureReading[]? Read(string cased)
    {
        var symbol = Find(cased);
        if (!symbol.Success)
            return null;

        var hasWidth = symbol.Groups["width"].Success;
        return symbol.Groups["letter"].Value[0] switch
        {
            'm' or 'M' => [Surely(Measure.Mx)],
            'q' or 'Q' => [Surely(Measure.Qx)],
            'a' or 'A' => [Surely(Measure.Ax)],
            'l' or 'L' when hasWidth => [Surely(Measure.PersonYears)],
            'l' => [Surely(Measure.Lx)],

            // In capitals, lx and Lx look alike.
            'L' when symbol.Value.Contains('X') => [Perhaps(Measure.Lx), Perhaps(Measure.PersonYears)],
            'L' => [Surely(Measure.PersonYears)],
            'S' or 's' => [Surely(Measure.Ratios)],
            'P' => [Perhaps(Measure.Ratios), Perhaps(Measure.Population)],

            // p(x,x+4) is about a group of ages, as a ratio is. A bare px is the probability of surviving.
            'p' when symbol.Value.Contains('+') => [Perhaps(Measure.Ratios)],
            'D' or 'd' => [Perhaps(Measure.Deaths)],
            'N' or 'K' => [Surely(Measure.Population)],
            'E' => [Perhaps(Measure.Population)],
            _ => [Surely(Measure.Other)],
        };
    }

    /// <summary>That of the first symbol; empty if there is none.</summary>
    public static string LetterOf(string cased) => Find(cased).Groups["letter"].Value;

    private static Match Find(string cased) => Symbol().Match(Markup().Replace(cased, ""));

    // TeX's and HTML's, as in $q_{x}$ and q<sub>x</sub>.
    [GeneratedRegex(@"[{}$]|</?su[bp]>")]
    private static partial Regex Markup();

    [GeneratedRegex(
        """
            (?<!\p{L}|\p{L}')
            (?<width>[nN145])? _? (?<letter>[mMqQaAlLSsPpDdNKTtEe]) [°º]?
            (?: [_.]?[xX]                                              # mx, m_x
              | [ ]?[(\[] [ ]?[xX] (?<width>[ ]?[,;][^)]*)? [ ]?[)\]] )  # m(x), m(x,n), m[x]
            (?!\p{L})
            | ^(?<letter>[qlL])$                                       # a letter alone
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Symbol();
}
