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

    private static readonly Regex AgeHeading = Lexicon.Pattern(PatternList.AgeHeading);
    private static readonly Regex SexHeading = Lexicon.Pattern(PatternList.SexHeading);
    private static readonly Regex KeyHeading = Lexicon.Pattern(PatternList.KeyHeading);
    private static readonly Regex IndicatorHeading = Lexicon.Pattern(PatternList.IndicatorHeading);
    private static readonly Regex Note = Lexicon.Pattern(PatternList.Note);
    private static readonly Regex SexOrYear = Lexicon.Pattern(PatternList.SexOrYear);

    private readonly MeasureReading[] readings;

    private Heading(string text)
    {
        var start = text.Length > LongestRead ? text[..LongestRead] : text;
        var cased = Folding.WithoutNoteMark(Folding.KeepingCase(start));

        Text = text;
        Folded = cased.ToLowerInvariant();
        Sex = SexWords.Read(Folded);
        Per = UnitWords.ReadPer(Folded);

        // A symbol says more exactly than words do.
        readings = MeasureSymbols.Read(cased) ?? MeasureWords.Read(Folded);
    }

    public string Text { get; }

    public string Folded { get; }

    /// <summary>Null where it names no sex, or each of the two.</summary>
    public Sex? Sex { get; }

    /// <summary>The unit of a rate: 1000 for "per thousand".</summary>
    public double? Per { get; }

    public bool InThousands => Per is null && UnitWords.SayThousands(Folded);

    /// <summary>The first year or period in it, such as 2020 or 1995-2000.</summary>
    public string? Year => YearOrPeriod().Match(Folded) is { Success: true } year ? year.Value : null;

    public bool IsYear => Year == Text;

    /// <summary>"Total" means both sexes only beside columns or blocks for each.</summary>
    public bool IsTotal => SexWords.SayTotal(Folded);

    public bool NamesMeasure => readings.Length > 0;

    /// <summary>Whether it could head a column of values.</summary>
    public bool NamesColumn => NamesMeasure || Sex is not null || IsTotal || IsYear;

    public bool IsAgeHeading => !NamesMeasure && AgeHeading.IsMatch(Folded);

    /// <summary>True of "Sex", but not of "Sex: male", which heads the values of one sex.</summary>
    public bool IsSexHeading => Sex is null && SexHeading.IsMatch(Folded);

    public bool IsKeyHeading => KeyHeading.IsMatch(Folded);

    public bool IsIndicatorHeading => IndicatorHeading.IsMatch(Folded);

    public bool IsNote => Note.IsMatch(Folded);

    /// <summary>Whether it says nothing beyond a sex or a year.</summary>
    public bool IsOnlySexOrYear
    {
        get
        {
            var rest = YearOrPeriod().Replace(Folded, "");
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
    public bool Mentions(Measure measure) => Names(measure) || MeasureWords.Mention(measure, Folded);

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
