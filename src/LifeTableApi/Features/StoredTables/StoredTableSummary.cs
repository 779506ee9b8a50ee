using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Storage;

namespace LifeTableApi.Features.StoredTables;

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
)
{
    /// <param name="rows">The current version of each of its sexes.</param>
    public static StoredTableSummary Of(IGrouping<string, TableVersion> rows)
    {
        var sources = rows.Select(row => row.Source).OfType<string>().Distinct();
        return new StoredTableSummary(
            Name: rows.Key,
            Sexes: [.. rows.Select(row => row.Sex)],
            E0: rows.ToDictionary(row => Words.Of(row.Sex), row => row.ToTable().E0),
            Versions: rows.ToDictionary(row => Words.Of(row.Sex), row => row.Version),
            Source: string.Join("; ", sources),
            BuiltIn: rows.First().BuiltIn
        );
    }
}
