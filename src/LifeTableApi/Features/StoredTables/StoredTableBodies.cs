using LifeTableApi.Domain.Tables;
using LifeTableApi.Reference;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.StoredTables;

/// <summary>An office's own limit or standard table: age with lx, qx or mx.</summary>
internal sealed record StoreTableRequest : TableInput
{
    /// <summary>Where the table comes from, in up to 1000 characters.</summary>
    public string? Source { get; init; }
}

internal sealed class StoreTableValidator : RequestValidator<StoreTableRequest>
{
    protected override void Check(StoreTableRequest request, Faults faults)
    {
        request.CheckColumns(faults);
        if (request.Source is { } source && (source.Length > 1000 || source.Contains('\0')))
        {
            faults.Add(
                "source",
                $"must be plain text of up to 1000 characters, and has {source.Length}.",
                $"debe ser texto simple de hasta 1000 caracteres, y tiene {source.Length}."
            );
        }
    }
}

/// <summary>A stored table, with all its sexes.</summary>
/// <param name="Name">Its name, for use as {"stored": name}.</param>
/// <param name="Sexes">The sexes that it is stored for.</param>
/// <param name="E0">Life expectancy at birth by sex, in years; null if the table starts above age 0.</param>
/// <param name="Versions">The current version, by sex.</param>
/// <param name="Source">Where it comes from.</param>
/// <param name="BuiltIn">Whether it came with the service, and so can't be changed.</param>
internal sealed record StoredTableSummary(
    string Name,
    Sex[] Sexes,
    Dictionary<string, double?> E0,
    Dictionary<string, int> Versions,
    string Source,
    bool BuiltIn
);

/// <summary>One write to a stored table.</summary>
/// <param name="Version">Its number, from 1.</param>
/// <param name="WrittenAt">When it was written, in UTC.</param>
/// <param name="Deleted">Whether this write deleted the table.</param>
/// <param name="E0">Life expectancy at birth, in years.</param>
/// <param name="Source">Where it comes from.</param>
internal sealed record StoredVersion(int Version, DateTime WrittenAt, bool Deleted, double? E0, string? Source);
