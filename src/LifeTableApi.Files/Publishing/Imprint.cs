namespace LifeTableApi.Files.Publishing;

/// <summary>The publisher's own words, which every table carries.</summary>
public sealed record Imprint(string? Title, string? Source, string? Notes)
{
    // In characters. With all three at their longest, an abridged table still has its one page.
    public const int LongestTitle = 120;
    public const int LongestSource = 400;
    public const int LongestNotes = 1000;

    public static Imprint None { get; } = new(Title: null, Source: null, Notes: null);

    /// <summary>A form sends an empty text for what was left out.</summary>
    internal Imprint Trimmed() => new(Trimmed(Title), Trimmed(Source), Trimmed(Notes));

    private static string? Trimmed(string? text) =>
        string.IsNullOrWhiteSpace(text) ? null : text.Trim().ReplaceLineEndings("\n");
}
