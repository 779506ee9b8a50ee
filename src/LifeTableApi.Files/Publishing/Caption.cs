using System.Text.RegularExpressions;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Files.Publishing.Methods;
using LifeTableApi.Files.Reading.Series;

namespace LifeTableApi.Files.Publishing;

/// <summary>
/// Whose table it is, and when. It has the keys' values alone, since their names are a file's or the API's.
/// </summary>
/// <param name="Place">The label, and the keys that are not times.</param>
public sealed partial record Caption(string Place, string Time)
{
    internal const string FamilyKey = "family";

    // More keys than this come from a database's download, which has codes beside its names.
    private const int MostKeysKeptWhole = 3;

    public static Caption None { get; } = new(Place: "", Time: "");

    public string Text => Joined([Place, Time]);

    /// <summary>Gives each entry a short caption, or all its keys where the short one would be another's too.</summary>
    internal static void Give(IReadOnlyList<Entry> entries, Language language)
    {
        foreach (
            var alike in entries.GroupBy(entry => (Caption: Of(entry.Label, Telling(entry.Key), language), entry.Sex))
        )
        {
            var keysDiffer = alike.Any(entry => !entry.Key.SequenceEqual(alike.First().Key));
            foreach (var entry in alike)
                entry.Caption = keysDiffer ? Of(entry.Label, entry.Key, language) : alike.Key.Caption;
        }
    }

    /// <summary>The short caption of a table on its own.</summary>
    public static Caption Of(IReadOnlyList<KeyValuePair<string, string>> key, Language language) =>
        Of(label: null, Telling(key), language);

    internal static string Joined(IEnumerable<string?> parts, string separator = ", ") =>
        string.Join(separator, parts.Where(part => !string.IsNullOrEmpty(part)).Distinct());

    private static Caption Of(string? label, IEnumerable<KeyValuePair<string, string>> key, Language language)
    {
        var byTime = key.ToLookup(IsTime, part => ValueOf(part, language));
        return new Caption(Joined([OnOneLine(label ?? ""), .. byTime[false]]), Joined(byTime[true]));
    }

    /// <summary>One time, and the names that neither are codes nor repeat the time.</summary>
    private static IEnumerable<KeyValuePair<string, string>> Telling(IReadOnlyList<KeyValuePair<string, string>> key)
    {
        var time = key.Where(IsTime).Take(1).ToList();
        var names = key.Where(part => !IsTime(part) && !time.Any(when => part.Value.Contains(when.Value)));
        if (key.Count > MostKeysKeptWhole)
            names = names.Where(part => part.Value.Any(char.IsLetter) && !CodeHeading().IsMatch(part.Key));
        return names.Concat(time);
    }

    private static bool IsTime(KeyValuePair<string, string> part) => TimeKeys.IsTime(part.Key, part.Value);

    private static string ValueOf(KeyValuePair<string, string> part, Language language) =>
        part.Key == FamilyKey && Words.Parse<ModelFamily>(part.Value) is { } family
            ? new ModelMethodMessages.FamilyName(family).In(language)
            : OnOneLine(part.Value);

    private static string OnOneLine(string text) => text.ReplaceLineEndings(" ").Trim();

    [GeneratedRegex("c[oó]d|typename", RegexOptions.IgnoreCase)]
    private static partial Regex CodeHeading();
}
