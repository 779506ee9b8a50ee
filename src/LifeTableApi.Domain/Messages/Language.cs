namespace LifeTableApi.Domain.Messages;

public enum Language
{
    English,
    Spanish,
    Portuguese,
}

/// <summary>The ISO 639-1 tags by which catalogs and clients name a language.</summary>
public static class LanguageTags
{
    public static IReadOnlyList<string> All { get; } = [.. Enum.GetValues<Language>().Select(Of)];

    public static string Of(Language language) =>
        language switch
        {
            Language.English => "en",
            Language.Spanish => "es",
            Language.Portuguese => "pt",
            _ => throw new ArgumentOutOfRangeException(nameof(language)),
        };

    /// <summary>Null for a language that has no catalogs. A region, as in es-CL, is ignored.</summary>
    public static Language? Parse(string? tag)
    {
        var primary = tag?.Split('-')[0];
        foreach (var language in Enum.GetValues<Language>())
        {
            if (Of(language).Equals(primary, StringComparison.OrdinalIgnoreCase))
                return language;
        }
        return null;
    }
}
