using System.Text.RegularExpressions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Publishing;

/// <summary>
/// Names a book by what it holds, in letters that any system takes: life-tables-new-zealand-2021-2022.
/// </summary>
internal static partial class FileNames
{
    private const int LongestName = 100;

    public static string Of(Book book)
    {
        var title = WordsOf(book.Imprint.Title ?? OnlyOne(book, entry => entry.Caption.Place));
        var subject = WordsOf(book.Subject);
        var sex = WordsOf(OnlyOne(book, entry => book.SexOf(entry.Sex)));
        var years = WordsOf(book.Years);

        // A title such as "Life tables of Chile" says what it holds already.
        var titleHasSubject = title.Contains(subject[0]);
        string[] words = titleHasSubject ? [.. title] : [.. subject, .. title];
        var titleHasYears = years.All(words.Contains);
        string[] ending = titleHasYears ? [.. sex.Except(words)] : [.. sex.Except(words), .. years];

        var room = LongestName - ending.Sum(word => word.Length + 1);
        var start = string.Join('-', words.Where(word => !ending.Contains(word)));
        return string.Join('-', [start[..Math.Min(start.Length, room)].TrimEnd('-'), .. ending]);
    }

    /// <summary>What all the tables have in common; empty if they differ.</summary>
    private static string OnlyOne(Book book, Func<Entry, string> textOf) =>
        book.Entries.Select(textOf).Distinct().ToList() is [var only] ? only : "";

    private static string[] WordsOf(string text) => [.. Word().Matches(Folding.Fold(text)).Select(word => word.Value)];

    [GeneratedRegex("[a-z0-9]+")]
    private static partial Regex Word();
}
