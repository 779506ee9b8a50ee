using System.Text.Json;

namespace LifeTableApi.Files.Reading.Vocabulary;

/// <summary>One of the files in the Languages folder, whose README gives their form.</summary>
internal sealed record LanguageFile(
    Dictionary<PatternList, string[]> Patterns,
    Dictionary<WordList, string[]> Words,
    string[]? Months = null
)
{
    // The project file embeds them under this name.
    private const string ResourcePrefix = "Vocabulary.";

    private static readonly JsonSerializerOptions Format = new(JsonSerializerOptions.Strict)
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
    };

    public static IReadOnlyList<LanguageFile> All { get; } = [.. ResourceNames().Select(Load)];

    private static IEnumerable<string> ResourceNames() =>
        typeof(LanguageFile)
            .Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(ResourcePrefix, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal);

    private static LanguageFile Load(string resourceName)
    {
        using var json = typeof(LanguageFile).Assembly.GetManifestResourceStream(resourceName)!;
        return JsonSerializer.Deserialize<LanguageFile>(json, Format)!;
    }
}
