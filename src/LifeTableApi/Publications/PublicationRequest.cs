using LifeTableApi.Files.Publishing;

namespace LifeTableApi.Publications;

/// <summary>Several calculations, to be printed as one workbook.</summary>
internal sealed record PublicationRequest
{
    /// <summary>The title of the whole, above every table. Up to 120 characters.</summary>
    public string? Title { get; init; }

    /// <summary>The source, below every table. Up to 400 characters.</summary>
    public string? Source { get; init; }

    /// <summary>Notes of your own, below every table. Up to 1,000 characters.</summary>
    public string? Notes { get; init; }

    /// <summary>The calculations: from 1 to 500.</summary>
    [Required]
    public PublicationPart?[]? Parts { get; init; }

    internal Imprint Imprint => new(Title, Source, Notes);
}

/// <summary>One calculation of a publication.</summary>
internal sealed record PublicationPart
{
    /// <summary>Its route under /api/v1, such as life-tables/from-counts.</summary>
    [Required]
    public string? Route { get; init; }

    /// <summary>
    /// Its place or year, for the subtitles; not its sex. The summary sets parts of one label side by side, by sex.
    /// </summary>
    public string? Label { get; init; }

    /// <summary>What would be posted to that route.</summary>
    [Required]
    public JsonElement? Request { get; init; }
}
