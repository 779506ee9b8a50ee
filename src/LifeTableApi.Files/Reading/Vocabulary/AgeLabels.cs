using System.Collections.Frozen;
using System.Text.RegularExpressions;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Files.Reading.Vocabulary;

/// <summary>Reads the label of a row: "0", "1-4", "85 y más", "Total", "Unknown"…</summary>
internal static partial class AgeLabels
{
    // Longer text is a sentence, and is spared the patterns.
    private const int LongestLabel = 60;

    private const int UnknownAgeCode = 999;

    // Some tables write "under 1" so.
    private const string UnderOne = "-1";

    private static readonly FrozenSet<string> Infant = Lexicon.Words(WordList.Infant);
    private static readonly Regex AgeHeading = Lexicon.Pattern(PatternList.AgeHeading);
    private static readonly Regex BirthRow = Lexicon.Pattern(PatternList.BirthRow);
    private static readonly Regex UnknownAge = Lexicon.Pattern(PatternList.UnknownAge);
    private static readonly Regex UnknownAgeWords = Lexicon.Compile(Lexicon.AnyOf(PatternList.UnknownAge) + @"\w*");
    private static readonly Regex TotalRow = Lexicon.Pattern(PatternList.TotalRow);
    private static readonly Regex OpenAge = Lexicon.Pattern(PatternList.OpenAge);

    public static AgeLabel Parse(string text)
    {
        if (text.Length is 0 or > LongestLabel)
            return AgeLabel.None;

        var folded = Folding.WithoutNoteMark(Folding.Fold(text)).TrimEnd('.', ' ');
        return OfFolded(WithoutVariableName(folded), text);
    }

    private static AgeLabel OfFolded(string folded, string text)
    {
        if (folded == UnderOne || Infant.Contains(folded))
            return AgeLabel.Closed(0, 1);
        if (WholeNumber().Match(folded) is { Success: true } whole)
            return OfNumber(int.Parse(whole.Groups["digits"].Value, CultureInfo.InvariantCulture));
        if (folded.Contains("e+") && AgeWithExponent(text) is { } age)
            return AgeLabel.From(age);
        if (BirthRow.IsMatch(folded))
            return new AgeLabel(AgeKind.Birth);
        if (UnknownAge.IsMatch(folded))
            return IsAboutInfants(folded) ? AgeLabel.Infant(InfantAge.Unstated) : new AgeLabel(AgeKind.Unknown);
        if (TotalRow.IsMatch(folded))
            return new AgeLabel(AgeKind.Total);
        if (OpenAge.IsMatch(folded))
            return AgeLabel.Remainder;

        return InfantPhrase.Parse(folded) ?? AgePhrase.Parse(folded);
    }

    /// <summary>Each label may repeat its variable's name, as in "Age at death, 1 to 4 years".</summary>
    private static string WithoutVariableName(string folded)
    {
        var named = NameAndLabel().Match(folded);
        var namesAge = named.Success && AgeHeading.IsMatch(named.Groups["first"].Value);

        // "Age not stated, total" is a label as a whole.
        return namesAge && !UnknownAge.IsMatch(folded) ? named.Groups["label"].Value : folded;
    }

    /// <summary>Such as "Menor 1 ano (ign)" or "Days not stated".</summary>
    private static bool IsAboutInfants(string unknownAge) =>
        InfantPhrase.NamesSmallUnit(unknownAge)
        || AgePhrase.Parse(UnknownAgeWords.Replace(unknownAge, "").Trim(' ', ',', '-')) == AgeLabel.Closed(0, 1);

    private static AgeLabel OfNumber(int number) =>
        number switch
        {
            <= AgeGrid.OldestAge => AgeLabel.From(number),
            UnknownAgeCode => new AgeLabel(AgeKind.Unknown),
            _ => DatedAges.OfSerialNumber(number),
        };

    /// <summary>Such as 1.5e+01, from a program that writes all its numbers so.</summary>
    private static int? AgeWithExponent(string text)
    {
        var number = Numbers.Parse(text)?.Value;
        var isAge = number is >= 0 and <= AgeGrid.OldestAge && number % 1 == 0;
        return isAge ? (int?)number : null;
    }

    // A name of one word is left alone: "Age, total" may be a heading, and "Age: 5" is an age as it stands.
    [GeneratedRegex(@"^(?<first>\p{L}+) [\p{L} ']+[,:] (?<label>.+)$")]
    private static partial Regex NameAndLabel();

    [GeneratedRegex(@"^(?<digits>[0-9]{1,5})(?:[.,]0+)?$")]
    private static partial Regex WholeNumber();
}
