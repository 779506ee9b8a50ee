namespace LifeTableApi.Files.Reading.Cells.Statistics;

/// <summary>A table's title usually names its measure, and then lists its dimensions.</summary>
internal static class CubeTitle
{
    // As long as "selon" or "según".
    private const int LongestLinkingWord = 5;

    /// <summary>"Deaths" of "Deaths by sex and age". With the rest, it would pass for a heading of ages.</summary>
    public static string? MeasureIn(string? title, IEnumerable<string> dimensions)
    {
        if (string.IsNullOrWhiteSpace(title))
            return null;

        var starts = dimensions.Select(dimension => title.IndexOf($" {dimension}", StringComparison.OrdinalIgnoreCase));
        var listStart = starts.Where(start => start > 0).DefaultIfEmpty(title.Length).Min();
        var words = title[..listStart].Split(' ', StringSplitOptions.RemoveEmptyEntries);

        var endsInLink = listStart < title.Length && words is [_, .., { Length: <= LongestLinkingWord }];
        return string.Join(' ', endsInLink ? words[..^1] : words).TrimEnd(',', ':');
    }
}
