using System.Text.RegularExpressions;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Files.Reading.Vocabulary;

/// <summary>What a heading, a title or a key's text says, in Spanish, Portuguese, English or French.</summary>
internal sealed partial class Heading
{
    public const int Certain = 2,
        Possible = 1;

    private const int LongestRead = 400;

    // The first match wins within a heading, so "death rate" is a rate and "survival ratio" no survivors.
    private static readonly (Measure Measure, Regex Words)[] MeasureWords =
    [
        (Measure.First, Pattern(@"^(?:pop|census|censo)[ _]?1$|^first$")),
        (Measure.Second, Pattern(@"^(?:pop|census|censo)[ _]?2$|^second$")),
        (Measure.Width, Pattern(@"^n$|span$|^width|^amplitud|interval length")),
        (
            Measure.Other,
            Pattern(
                @"expecta|esperan|growth|crecimiento|crescimento|birth rate|natalid|fecund|fertil|sex ratio|\berror\b|lower|upper|lived above|probab\w* (?:of|de) (?:surviv|sobreviv|superviv|survie$)|people dying"
            )
        ),
        (
            Measure.Ratios,
            Pattern(
                @"surviv\w* ratio|(?:relac|raz|rapport|ratio)\w* de (?:sobreviv|superviv|survie)|perspective|^ratios?$|^relacion(?:es)?$"
            )
        ),
        (Measure.Ax, Pattern(@"separa(?:cion|cao|tion)|average (?:number of )?(?:person.)?years")),
        (
            Measure.PersonYears,
            Pattern(
                @"person.?years|anos.?persona|pessoas.?anos?|anos.?pessoa|personnes.?annees|(?:tiempo|tempo|anos) vivido|annees vecues|years lived|estacionaria|stationa"
            )
        ),
        (Measure.Qx, Pattern(@"probabil|quotient|\bcociente")),
        (Measure.Mx, Pattern(@"(?<![a-z])(?:tasas?|taxas?|taux|rates?|coeficientes?|asdr|asmr)(?![a-z])|deathrate")),
        (Measure.Lx, Pattern(@"surviv|sobreviv|superviv|left alive")),
        (Measure.Deaths, Pattern(@"death|defunc|muertes|obito|\bdeces\b|\bmortes\b|fallecid")),
        (Measure.Population, Pattern(@"popula|poblac|exposu|exposic|expuest|habitant|(?<![a-z])pop(?![a-z])|effectif")),
    ];

    private readonly Dictionary<Measure, int> measures = [];

    private Heading(string text)
    {
        Text = text;
        var cased = Folding.WithoutNoteMark(
            Folding.KeepingCase(text.Length > LongestRead ? text[..LongestRead] : text)
        );
        Folded = cased.ToLowerInvariant();
        ReadSymbol(cased);
        if (
            measures.Count == 0
            && MeasureWords.FirstOrDefault(entry => entry.Words.IsMatch(Folded)) is { Words: not null } found
        )
        {
            measures[found.Measure] = Certain;
            if (found.Measure == Measure.PersonYears)
                measures[Measure.Population] = Possible;
        }

        var (male, female) = (MaleWords().IsMatch(Folded), FemaleWords().IsMatch(Folded));
        Sex =
            BothWords().IsMatch(Folded) ? Domain.Tables.Sex.Both
            : male == female ? null
            : male ? Domain.Tables.Sex.Male
            : Domain.Tables.Sex.Female;
        Per =
            Folded.Contains('‰') || PerThousand().IsMatch(Folded) ? 1000
            : PerHundredThousand().IsMatch(Folded) ? 100_000
            : PerTenThousand().IsMatch(Folded) ? 10_000
            : PerHundred().IsMatch(Folded) ? 100
            : null;
    }

    public string Text { get; }

    public string Folded { get; }

    /// <summary>Null where it names no sex, or each of the two.</summary>
    public Sex? Sex { get; }

    public double? Per { get; }

    public bool NamesMeasure => measures.Count > 0;

    public bool NamesColumn => NamesMeasure || Sex is not null || IsTotal || Year == Text;

    /// <summary>"Total" means both sexes only beside columns or blocks for each.</summary>
    public bool IsTotal => TotalWords().IsMatch(Folded);

    public bool IsAge => !NamesMeasure && AgeWords().IsMatch(Folded);

    public bool IsSexHeading => SexHeadingWords().IsMatch(Folded);

    public bool IsKeyHeading => KeyWords().IsMatch(Folded);

    public bool IsNote => NoteWords().IsMatch(Folded);

    public bool InThousands => Per is null && ThousandsWords().IsMatch(Folded);

    public string? Year => YearOrPeriod().Match(Folded) is { Success: true } year ? year.Value : null;

    /// <summary>Whether it says nothing beyond a sex or a year.</summary>
    public bool IsOnlySexOrYear =>
        !new[] { YearOrPeriod(), BothWords(), TotalWords(), MaleWords(), FemaleWords(), SexOrYearWords() }
            .Aggregate(Folded, (rest, words) => words.Replace(rest, ""))
            .Any(char.IsLetterOrDigit);

    public static Heading Parse(string text) => new(text);

    /// <summary>How surely this heads a column of a measure: 0, <see cref="Possible"/> or <see cref="Certain"/>.</summary>
    public int Names(Measure measure) => measures.GetValueOrDefault(measure);

    /// <summary>A title may mention several measures.</summary>
    public bool Mentions(Measure measure) =>
        Names(measure) > 0 || MeasureWords.Any(entry => entry.Measure == measure && entry.Words.IsMatch(Folded));

    /// <summary>M is male beside F, and mujeres beside H or V.</summary>
    public static Sex? SexOfLetter(string text, IReadOnlyCollection<string> beside) =>
        text.ToLowerInvariant() switch
        {
            "f" or "w" => Domain.Tables.Sex.Female,
            "h" or "v" => Domain.Tables.Sex.Male,
            "t" or "b" or "mf" or "a" => Domain.Tables.Sex.Both,
            "m" when beside.Any(other => other is "f" or "F" or "w" or "W") => Domain.Tables.Sex.Male,
            "m" when beside.Any(other => other is "h" or "H" or "v" or "V") => Domain.Tables.Sex.Female,
            _ => null,
        };

    private static Regex Pattern(string pattern) => new(pattern, RegexOptions.CultureInvariant);

    private void ReadSymbol(string cased)
    {
        if (Symbol().Match(cased) is not { Success: true } symbol)
            return;
        var (letter, hasWidth) = (symbol.Groups["letter"].Value[0], symbol.Groups["width"].Success);
        (Measure, int)[] readings = letter switch
        {
            'm' or 'M' => [(Measure.Mx, Certain)],
            'q' or 'Q' => [(Measure.Qx, Certain)],
            'a' or 'A' => [(Measure.Ax, Certain)],
            'l' or 'L' when hasWidth => [(Measure.PersonYears, Certain)],
            'l' => [(Measure.Lx, Certain)],

            // In capitals, lx and Lx look alike.
            'L' => symbol.Value.Contains('X')
                ? [(Measure.Lx, Possible), (Measure.PersonYears, Possible)]
                : [(Measure.PersonYears, Certain)],
            'S' or 's' => [(Measure.Ratios, Certain)],
            'P' => [(Measure.Ratios, Possible), (Measure.Population, Possible)],
            'p' => symbol.Value.Contains('+') ? [(Measure.Ratios, Possible)] : [(Measure.Other, Certain)],
            'D' or 'd' => [(Measure.Deaths, Possible)],
            'N' or 'K' => [(Measure.Population, Certain)],
            'E' => [(Measure.Population, Possible)],
            _ => [(Measure.Other, Certain)],
        };
        foreach (var (measure, certainty) in readings)
            measures[measure] = certainty;
    }

    [GeneratedRegex(
        @"(?<!\p{L})(?<width>[nN145])?_?(?<letter>[mMqQaAlLSsPpDdNKTtEe])(?:[_.]?[xX]| ?\( ?[xX](?<width> ?[,;][^)]*)? ?\))(?!\p{L})|^(?<letter>[qlL])$"
    )]
    private static partial Regex Symbol();

    [GeneratedRegex(
        @"(?<![a-z])(?:males?|men|hombres?|varon(?:es)?|masc(?:ulin[oae]?s?)?|home(?:m|ns)|hommes?)(?![a-z])"
    )]
    private static partial Regex MaleWords();

    [GeneratedRegex(
        @"(?<![a-z])(?:females?|women|mujer(?:es)?|fem(?:[ei]nin[oae]?s?)?|mulher(?:es)?|femmes?)(?![a-z])"
    )]
    private static partial Regex FemaleWords();

    [GeneratedRegex(
        @"^both$|both sexes|ambos(?: os| los)? sexos|^ambos$|deux sexes|sexes reunis|^btsx$|^persons$|all sexes"
    )]
    private static partial Regex BothWords();

    [GeneratedRegex(@"(?<![a-z])(?:total|ensemble|todos|all|tous)(?![a-z])")]
    private static partial Regex TotalWords();

    [GeneratedRegex(@"(?<![a-z])(?:sex[oe]?|year|ano|annee|period[oe]?)(?![a-z])")]
    private static partial Regex SexOrYearWords();

    [GeneratedRegex(@"(?<![a-z])(?:ages?(?![a-z])|age(?:gr|cl|start)|edad|idade|faixa)|etari[ao]|^x$")]
    private static partial Regex AgeWords();

    [GeneratedRegex(@"^(?:sex[oe]?|gender|genero|genre)(?![a-z])")]
    private static partial Regex SexHeadingWords();

    [GeneratedRegex(
        @"year|^an[oi]|annee|time|date|fecha|period|^cod|code|id$|^key|clave|ubigeo|munic|region|count[ry]|pais|pays|provin|depart|distri|state|estado|entidad|com+un|area|location|^uf$"
    )]
    private static partial Regex KeyWords();

    [GeneratedRegex(
        @"^(?:fuente|fonte|source|not[ae]s?|footnotes?|warnings?|error|flags?|elabora\w*|sep=.?)(?![a-z])|^(?:\*|\(\w\)|\w/)|continu(?:a|ed)|\(suite\)|\(conclus"
    )]
    private static partial Regex NoteWords();

    [GeneratedRegex(
        @"(?<![a-z])(?:per|por|pour|p\.|x|cada|/)[ _]?(?:cada )?(?:1[ .,]?000(?![ .,]?[0-9])|mil(?:le)?(?![a-z])|thousand)|(?<![0-9])1[ .,]?000 ?[*x]? ?n?[mq]x|[mq]x ?[*x/] ?1[ .,]?000(?![ .,]?[0-9])|0/00"
    )]
    private static partial Regex PerThousand();

    [GeneratedRegex(
        @"(?<![a-z])(?:per|por|pour|p\.|x|cada|/)[ _]?(?:cada )?(?:100[ .,]?(?:000|mil|k)|(?:cien|cem|cent) mil|(?:one )?hundred thousand)"
    )]
    private static partial Regex PerHundredThousand();

    [GeneratedRegex(
        @"(?<![a-z])(?:per|por|pour|p\.|x|cada|/)[ _]?(?:cada )?(?:10[ .,]?(?:000|mil)|(?:diez|dez|dix) mil)"
    )]
    private static partial Regex PerTenThousand();

    [GeneratedRegex(@"(?<![0-9] ?)%|per ?cent|por cien(?:to)?\b|por cento|pour cent")]
    private static partial Regex PerHundred();

    [GeneratedRegex(@"thousands|\bmiles\b|milhares|milliers|\('?000s?\)")]
    private static partial Regex ThousandsWords();

    [GeneratedRegex(@"(?<![0-9])(?:1[6-9]|2[01])[0-9]{2}(?: ?- ?(?:[0-9]{4}|[0-9]{2})(?!-))?(?![0-9])")]
    private static partial Regex YearOrPeriod();
}
