using System.Text.RegularExpressions;
using LifeTableApi.Files.Reading.Options;
using static LifeTableApi.Files.Reading.Vocabulary.MeasureReading;

namespace LifeTableApi.Files.Reading.Vocabulary;

/// <summary>Finds the names of measures in folded text.</summary>
internal static partial class MeasureWords
{
    // The first match wins, so that "death rate" is a rate and "survival ratio" is no column of survivors.
    private static readonly OrderedDictionary<Measure, Regex> ByPrecedence = new()
    {
        [Measure.First] = Lexicon.Pattern(PatternList.FirstCensus),
        [Measure.Second] = Lexicon.Pattern(PatternList.SecondCensus),
        [Measure.Width] = Lexicon.Pattern(PatternList.Width),
        [Measure.Other] = Lexicon.Compile(
            $"{Lexicon.AnyOf(PatternList.OtherMeasure)}|{Lexicon.AnyOf(PatternList.Expectancy)}"
        ),
        [Measure.Ratios] = Lexicon.Pattern(PatternList.SurvivalRatios),
        [Measure.Ax] = Lexicon.Pattern(PatternList.SeparationFactors),
        [Measure.PersonYears] = Lexicon.Pattern(PatternList.PersonYears),
        [Measure.Qx] = Lexicon.Pattern(PatternList.Probabilities),
        [Measure.Mx] = Lexicon.Pattern(PatternList.Rates),
        [Measure.Lx] = Lexicon.Pattern(PatternList.Survivors),
        [Measure.Deaths] = Lexicon.Pattern(PatternList.Deaths),
        [Measure.Population] = Lexicon.Pattern(PatternList.Population),
        [Measure.NetMigration] = Lexicon.Pattern(PatternList.NetMigration),
    };

    /// <summary>What the text may stand for; empty if it names no measure.</summary>
    public static MeasureReading[] Read(string folded)
    {
        foreach (var (measure, words) in ByPrecedence)
        {
            if (!words.IsMatch(folded))
                continue;

            if (measure == Measure.Population && CensusNumbered(folded) is { } census)
                return [Surely(measure), Perhaps(census)];

            // Person-years also head the exposure that deaths are divided by.
            return measure == Measure.PersonYears ? [Surely(measure), Perhaps(Measure.Population)] : [Surely(measure)];
        }
        return [];
    }

    /// <summary>Whether the text has a word for the measure, even if another takes precedence.</summary>
    public static bool Mention(Measure measure, string folded) => ByPrecedence[measure].IsMatch(folded);

    /// <summary>"Population 1" may be the first census, but "Population on 1 July" need not be.</summary>
    private static Measure? CensusNumbered(string folded) =>
        WordAndDigit().Match(folded).Groups["digit"].Value switch
        {
            "1" => Measure.First,
            "2" => Measure.Second,
            _ => null,
        };

    [GeneratedRegex(@"^\p{L}+ ?(?<digit>[0-9])$")]
    private static partial Regex WordAndDigit();
}
