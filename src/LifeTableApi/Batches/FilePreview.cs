using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading;
using LifeTableApi.Http;
using LifeTableApi.Problems;
using LifeTableApi.Results;

namespace LifeTableApi.Batches;

/// <summary>Part of a file, cut into cells, and how the file was understood.</summary>
/// <param name="Sheet">The workbook's sheet; absent for text.</param>
/// <param name="Rows">Its rows that hold anything.</param>
internal sealed record FilePreview(string? Sheet, IReadOnlyList<PreviewRow> Rows)
{
    /// <summary>The file's format, and what its rows and columns were taken for.</summary>
    public FileOutline? Layout { get; init; }

    /// <summary>The measures that its headings, titles or numbers show, such as deaths or mx.</summary>
    public IReadOnlyList<string>? Measures { get; init; }

    /// <summary>
    /// child-mortality or orphanhood, for a file of up to 64 KB that holds the answers for that route.
    /// </summary>
    public string? Survey { get; init; }

    /// <summary>The batch routes that build tables from what the file holds, the most exact first.</summary>
    public IReadOnlyList<string>? Routes { get; init; }

    /// <summary>The route that the tables and the problem are of.</summary>
    public string? Route { get; init; }

    /// <summary>How many tables that route finds.</summary>
    public int? TableCount { get; init; }

    /// <summary>The sexes of all of them.</summary>
    public IReadOnlyList<Sex>? Sexes { get; init; }

    /// <summary>The names of the keys that tell them apart.</summary>
    public IReadOnlyList<string>? Keys { get; init; }

    /// <summary>The first 20 of them.</summary>
    public IReadOnlyList<PreviewTable>? Tables { get; init; }

    /// <summary>Why the file as a whole would be refused.</summary>
    public Problem? Problem { get; init; }
}

/// <summary>A table that was found in a file.</summary>
/// <param name="Key">What tells it from the others.</param>
/// <param name="Sex">Absent if unknown.</param>
internal sealed record PreviewTable(RowKey? Key, Sex? Sex)
{
    /// <summary>Where in the file it was read, if it can be built.</summary>
    public ReadReport[]? Read { get; init; }

    /// <summary>Why it can't be built.</summary>
    public Problem? Problem { get; init; }
}
