using System.Text.RegularExpressions;
using LifeTableApi.Files.Reading.Tables;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Series;

/// <summary>Tells the keys that say when a table is from those that say whose it is.</summary>
internal static class TimeKeys
{
    private static readonly Regex TimeHeading = Lexicon.Pattern(PatternList.TimeHeading);

    /// <summary>A code such as 2001 may be a district's, so bare numbers count only under a heading of time.</summary>
    public static bool IsTime(string name, string value) =>
        WrittenDate.Parse(value) is not null && (IsHeadedAsTime(name) || !value.All(char.IsAsciiDigit));

    public static bool IsHeadedAsTime(string name) => TimeHeading.IsMatch(Folding.Fold(name));

    /// <summary>
    /// The keys whose values are times, and vary. A heading of time excuses a few that are not, such as "Total".
    /// </summary>
    public static List<string> Among(IReadOnlyList<KeySurvey> keys)
    {
        var varying = keys.Where(key => key.Varies).ToList();
        var times = varying.FindAll(key => key.Values.All(value => IsTime(key.Name, value)));
        if (times.Count == 0)
        {
            times = varying.FindAll(key =>
                key.Values.Any(value => IsTime(key.Name, value)) && IsHeadedAsTime(key.Name)
            );
        }
        if (times.Count == 0)
            times = varying.FindAll(key => key.Values.All(value => WrittenDate.Parse(value) is not null));

        return times.ConvertAll(key => key.Name);
    }

    /// <summary>The keys that only number the times, such as TimeId beside Time.</summary>
    public static IEnumerable<string> CodesOf(List<string> times, IReadOnlyList<KeySurvey> keys)
    {
        var counts = keys.Where(key => times.Contains(key.Name)).Select(key => key.Values.Count).ToList();
        return keys.Where(key => IsHeadedAsTime(key.Name) && counts.Contains(key.Values.Count)).Select(key => key.Name);
    }
}
