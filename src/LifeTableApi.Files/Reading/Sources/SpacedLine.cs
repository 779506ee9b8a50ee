using System.Text.RegularExpressions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Sources;

/// <summary>Splits a line whose columns are set apart by blanks alone, as the Human Mortality Database writes them and a PDF pastes.</summary>
internal static partial class SpacedLine
{
    public static Cell[] Split(string line)
    {
        var words = line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)
            .Select(word => Cell.Trim(word).ToString())
            .ToList();
        words.RemoveAll(word => word.Length == 0);
        if (words.Count == 0)
            return [];

        if (words.Count > 1 && IsValue(words[^1]) && words.Exists(word => word.Any(char.IsAsciiDigit)))
        {
            // An age of several words, such as "5 a 9 años", is one cell.
            for (var length = Math.Min(6, words.Count - 1); length > 1; length--)
            {
                var label = string.Join(' ', words.Take(length));
                if (!TwoCells().IsMatch(label) && AgeLabels.Parse(label).Kind != AgeKind.None)
                    return Cells([label, .. words.Skip(length)]);
            }
            if (words.SkipLast(1).Any(word => AgeLabels.Parse(word).Kind != AgeKind.None))
                return Cells(words);
        }

        var aligned = WideGap().Split(line.Trim());
        if (aligned.Length > 1)
        {
            return Cells(
                aligned.Any(cell => Heading.Parse(cell).IsAgeHeading) && aligned.All(cell => cell.Length < 40)
                    ? aligned
                    : [line.Trim()]
            );
        }

        // With single blanks, a header is known by its age heading followed only by column names.
        var ageEnd = words.FindLastIndex(word => Heading.Parse(word).IsAgeHeading) + 1;
        if (ageEnd == 0 || ageEnd == words.Count || !words.Skip(ageEnd).All(word => Heading.Parse(word).NamesColumn))
            return Cells([line.Trim()]);
        var ageStart = Math.Max(0, ageEnd - (ageEnd >= 3 && words[ageEnd - 2].Length <= 2 ? 3 : 1));
        return Cells([.. words.Take(ageStart), string.Join(' ', words[ageStart..ageEnd]), .. words.Skip(ageEnd)]);
    }

    private static bool IsValue(string word) => Numbers.IsNumber(word) || Numbers.IsMissing(word);

    private static Cell[] Cells(IEnumerable<string> texts) =>
        [.. texts.Select(text => new Cell(Cell.Trim(text).ToString()))];

    /// <summary>Two numbers with only a blank between them, or a label that has swallowed a value.</summary>
    [GeneratedRegex(@"[0-9+] [0-9]| [-.]+$|^(?i:total|pb|unk|ign|desc|inc)\S* .*[0-9]")]
    private static partial Regex TwoCells();

    [GeneratedRegex(@"\s{2,}|\t")]
    private static partial Regex WideGap();
}
