using System.Text.RegularExpressions;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Reading.Vocabulary;

/// <summary>What a heading, a title or a key's text says.</summary>
internal sealed partial class Heading
{
    /// <summary>Text of this length or more is a title or a note, and heads no column.</summary>
    public const int TitleLength = 50;

    // Bounds the time that the patterns spend on one cell.
    private const int LongestRead = 400;

    private const double Percent = 100;

    private static readonly Regex AgeHeading = Lexicon.Pattern(PatternList.AgeHeading);
    private static readonly Regex SexHeading = Lexicon.Pattern(PatternList.SexHeading);
    private static readonly Regex KeyHeading = Lexicon.Pattern(PatternList.KeyHeading);
    private static readonly Regex IndicatorHeading = Lexicon.Pattern(PatternList.IndicatorHeading);
    private static readonly Regex Note = Lexicon.Pattern(PatternList.Note);
    private static readonly Regex SexOrYear = Lexicon.Pattern(PatternList.SexOrYear);
    private static readonly Regex Identifier = Lexicon.Pattern(PatternList.Identifier);
    private static readonly Regex RowId = Lexicon.Pattern(PatternList.RowId);
    private static readonly Regex ValueHeading = Lexicon.Pattern(PatternList.ValueHeading);
    private static readonly Regex Unit = Lexicon.Pattern(PatternList.Unit);
    private static readonly Regex Expectancy = Lexicon.Pattern(PatternList.Expectancy);
    private static readonly Regex Uncertainty = Lexicon.Pattern(PatternList.Uncertainty);
    private static readonly Regex UnknownSex = Lexicon.Pattern(PatternList.UnknownSex);

    private readonly MeasureReading[] readings;

    // With its case, and with what looks like a note mark: the (x) of q(x) is none.
    private readonly string notation;

    // Folded, with the words of a name such as maleDeathProb parted.
    private readonly string words;

    private Heading(string text)
    {
        var start = text.Length > LongestRead ? text[..LongestRead] : text;
        var marked = Folding.KeepingCase(start);
        var cased = Folding.WithoutNoteMark(marked);
        notation = Folding.InWords(marked);
        words = Folding.InWords(cased).ToLowerInvariant();

        Text = text;
        Folded = cased.ToLowerInvariant();
        Sex = SexWords.Read(words);
        Per = UnitWords.ReadPer(words);

        // A symbol says more exactly than words do.
        var symbol = MeasureSymbols.Read(notation) ?? MeasureSymbols.Read(cased);
        HasSymbol = symbol is not null;
        readings = symbol ?? MeasuresIn(words);
        var isShareOfPeople = Per == Percent && readings is [{ Measure: Measure.Population }];
        if (isShareOfPeople || (NamesMeasure && Uncertainty.IsMatch(words)))
            readings = [MeasureReading.Surely(Measure.Other)];

        SexLetter = Sex is null ? SexLetterIn(notation) : null;
    }

    public string Text { get; }

    public string Folded { get; }

    /// <summary>Folded, with the words of a name such as childrenEverBorn parted.</summary>
    public string Words => words;

    /// <summary>Null where it names no sex, or each of the two.</summary>
    public Sex? Sex { get; }

    /// <summary>The unit of a rate: 1000 for "per thousand".</summary>
    public double? Per { get; }

    public bool InThousands => Per is null && UnitWords.SayThousands(words);

    /// <summary>The first year or period in it, such as 2020 or 1995-2000.</summary>
    public string? Year => YearOrPeriod().Match(Folded) is { Success: true } year ? year.Value : null;

    public bool IsYear => Year == Text;

    /// <summary>"Total" means both sexes only beside columns or blocks for each.</summary>
    public bool IsTotal => SexWords.SayTotal(words);

    public bool NamesMeasure => readings.Length > 0;

    /// <summary>Whether it could head a column of values.</summary>
    public bool NamesColumn => NamesMeasure || Sex is not null || IsTotal || IsYear;

    public bool IsAgeHeading => !NamesMeasure && AgeHeading.IsMatch(words) && !RowId.IsMatch(words);

    /// <summary>True of "Sex", but not of "Sex: male", which heads the values of one sex.</summary>
    public bool IsSexHeading => Sex is null && SexHeading.IsMatch(words);

    public bool IsKeyHeading => KeyHeading.IsMatch(words);

    public bool IsIndicatorHeading => IndicatorHeading.IsMatch(words);

    public bool IsNote => Note.IsMatch(words);

    /// <summary>Such as AgeId or "Country code".</summary>
    public bool IsIdentifier => Identifier.IsMatch(words);

    /// <summary>Such as "Value" or OBS_VALUE.</summary>
    public bool IsValueHeading => ValueHeading.IsMatch(words);

    /// <summary>Such as "rate", "no." or "years".</summary>
    public bool IsUnit => Unit.IsMatch(words);

    /// <summary>Such as "Not stated". It speaks of sex only beside labels that name one.</summary>
    public bool MayBeUnknownSex => UnknownSex.IsMatch(words);

    public bool HasSymbol { get; }

    /// <summary>The letter of its symbol, in its own case: D for D(x). Empty if it has none.</summary>
    public string SymbolLetter => MeasureSymbols.LetterOf(notation);

    public bool MayBeExpectancy =>
        (SymbolLetter is "e" or "E" || Expectancy.IsMatch(words)) && !Uncertainty.IsMatch(words);

    /// <summary>
    /// The letter in "1949/51 F" or "m_qx", in lower case. Which sex it means depends on the letters beside it.
    /// </summary>
    public string? SexLetter { get; }

    /// <summary>Whether it says nothing beyond a sex or a year.</summary>
    public bool IsOnlySexOrYear
    {
        get
        {
            var rest = YearOrPeriod().Replace(words, "");
            rest = SexWords.RemoveFrom(rest);
            rest = SexOrYear.Replace(rest, "");
            return !rest.Any(char.IsLetterOrDigit);
        }
    }

    public static Heading Parse(string text) => new(text);

    /// <summary>How surely this heads a column of the measure.</summary>
    public Certainty CertaintyOf(Measure measure)
    {
        foreach (var reading in readings)
        {
            if (reading.Measure == measure)
                return reading.Certainty;
        }
        return Certainty.None;
    }

    public bool Names(Measure measure) => CertaintyOf(measure) != Certainty.None;

    /// <summary>A title may mention several measures.</summary>
    public bool Mentions(Measure measure) => Names(measure) || MeasureWords.Mention(measure, words);

    private static string? SexLetterIn(string notation)
    {
        var affix = LetterAffix().Match(notation);
        var letter = affix.Groups["letter"].Value.ToLowerInvariant();
        if (!SexLetters.IsMaleOrFemale(letter))
            return null;

        // Before a period, a letter may be no sex: v 2020 is a version.
        var rest = Parse(affix.Groups["rest"].Value);
        var isSuffix = affix.Groups["letter"].Index > 0;
        var isPeriod = rest.Year is not null && !rest.Text.Any(char.IsLetter);
        return rest.NamesMeasure || (isSuffix && (isPeriod || rest.IsOnlySexOrYear)) ? letter : null;
    }

    /// <summary>A narrow heading may break its words with hyphens.</summary>
    private static MeasureReading[] MeasuresIn(string words)
    {
        var whole = MeasureWords.Read(words);
        return whole.Length == 0 && words.Contains('-')
            ? MeasureWords.Read(words.Replace("- ", "").Replace("-", ""))
            : whole;
    }

    [GeneratedRegex(@"^(?<rest>.*\w\)?)[ _.:,-]+\(?(?<letter>[a-zA-Z])\)?$|^(?<letter>[a-zA-Z])[ _.](?<rest>\w.+)$")]
    private static partial Regex LetterAffix();

    [GeneratedRegex(
        """
            (?<![0-9]) (?:1[6-9]|2[01])[0-9]{2}                 # 1600 to 2199
            (?: [ ]?-[ ]? (?:[0-9]{4}|[0-9]{2}) (?!-) )?        # a period's end, but not a date's month
            (?![0-9])
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex YearOrPeriod();
}
