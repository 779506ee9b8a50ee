using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading;

namespace LifeTableApi.Fixes;

/// <summary>A request as it might have been sent.</summary>
/// <param name="Added">To the options that it has.</param>
/// <param name="Route">Null for its own.</param>
internal sealed record Attempt(IReadOnlyList<Remedy> Added, string? Route = null)
{
    public string Query =>
        string.Join('&', Added.Select(option => $"{Escaped(option.Option)}={Escaped(option.Value)}"));

    public Attempt With(IEnumerable<Remedy> more) => this with { Added = [.. Added, .. more] };

    // Lists and ranges stay readable: a query may hold these two marks.
    private static string Escaped(string text) => Uri.EscapeDataString(text).Replace("%2C", ",").Replace("%3A", ":");
}

/// <summary>What came of an attempt.</summary>
internal sealed record TrialOutcome
{
    public bool GaveTable { get; init; }

    /// <summary>If it gave none: why. Null where that leads nowhere, as when the table is missing or absurd.</summary>
    public Refusal? Refusal { get; init; }

    /// <summary>Those among the file's first tables that fail in spite of it.</summary>
    public IReadOnlyList<TableIdentity> StillFailing { get; init; } = [];
}

/// <summary>An upload that can be read again, with other options.</summary>
internal interface ITrials
{
    long Bytes { get; }

    /// <summary>Whether the request has the option, which therefore can't be added to it.</summary>
    bool Has(string option);

    /// <param name="table">The one that must be built; null if any will do.</param>
    TrialOutcome Run(Attempt attempt, TableIdentity? table, CancellationToken cancellation);

    /// <summary>Null if the upload has no one file by that name.</summary>
    /// <param name="part">Null for the only one.</param>
    FileOutline? Outline(Attempt attempt, string? part, CancellationToken cancellation);

    /// <summary>Those that build tables from what the file says it holds, the best first.</summary>
    IEnumerable<string> OtherRoutes(CancellationToken cancellation);
}
