using System.Text.RegularExpressions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Tests.Vocabulary;

public class LanguageFileTests
{
    [Fact]
    public void Every_entry_is_in_lower_case_and_without_accents()
    {
        var lists = LanguageFile.All.SelectMany(language => language.Patterns.Values.Concat(language.Words.Values));

        Assert.All(lists.SelectMany(list => list), entry =>
        {
            // The name of another list, in braces, is no text to be found.
            var text = Regex.Replace(entry, @"\{\w+\}", "{}");
            Assert.Equal(Folding.Fold(text), text);
        });
    }

    [Fact]
    public void No_pattern_matches_every_cell() =>
        Assert.All(Enum.GetValues<PatternList>(), list => Assert.DoesNotMatch(Lexicon.Pattern(list), ""));

    [Fact]
    public void Every_list_of_words_has_an_entry() =>
        Assert.All(Enum.GetValues<WordList>(), list => Assert.NotEmpty(Lexicon.Words(list)));

    [Fact]
    public void A_language_that_names_months_names_twelve()
    {
        var lists = LanguageFile.All.Select(language => language.Months).OfType<string[]>();

        Assert.All(lists, months => Assert.Equal(Enumerable.Repeat(3, 12), months.Select(month => month.Length)));
    }
}
