using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Requests;

namespace LifeTableApi.FileInputs;

/// <summary>
/// How a calculation takes files: which tables to look for, and how each fills a request. The request starts as the
/// fields that the query string gives.
/// </summary>
internal abstract class FileInput
{
    /// <summary>The request's fields that come from the file, and so can't be in the query.</summary>
    public required IReadOnlyList<string> Fields { get; init; }

    /// <summary>Required fields that either the file or the query may give, as they may the sex.</summary>
    public IReadOnlyList<string> MayGive { get; init; } = [];

    /// <summary>The two measures, where a request needs a table of each.</summary>
    public virtual (Measure First, Measure Second)? Pair => null;

    /// <summary>
    /// For a calculation that only builds a life table, the measures that it builds one from. batch/tables chooses
    /// among those that declare any.
    /// </summary>
    public virtual IReadOnlyList<Measure> Measures => Pair is { } pair ? [pair.First, pair.Second] : [];

    /// <summary>
    /// The form's parts that the OpenAPI document offers for this calculation, each with its description.
    /// </summary>
    public IReadOnlyList<(string Name, string Description)> DocumentedParts { get; init; } = [];

    /// <summary>Whether per is an option for reading, as it is where the request has no such field.</summary>
    public virtual bool ReadsPer => false;

    /// <summary>Throws what is wrong with the upload as a whole. Its tables are then read one at a time.</summary>
    public abstract FoundTables Open(UploadedFiles files);
}

/// <param name="KeyNames">For the heading of a sheet.</param>
/// <param name="AreJoint">They are calculated together, and each is answered with one table.</param>
internal sealed record FoundTables(
    IEnumerable<FileEntry> Entries,
    Func<IEnumerable<string>> KeyNames,
    bool AreJoint = false
);

/// <summary>What one request will be made from. Its numbers are parsed only when it is filled.</summary>
/// <param name="Key">What tells it from the other entries of its file.</param>
/// <param name="Tables">One or more. The first gives the entry's sex and sheet.</param>
/// <param name="Fill">Adds their numbers to the fields from the query.</param>
internal record FileEntry(
    IReadOnlyList<KeyValuePair<string, string>> Key,
    RawTable[] Tables,
    Func<RequestBody, FileReading, RequestBody> Fill
);
