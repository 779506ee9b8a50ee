using LifeTableApi.Domain.Tables;
using LifeTableApi.Http;

namespace LifeTableApi.Fixes;

/// <summary>What a table is known by from one reading of its file to another.</summary>
internal sealed class TableIdentity(RowKey? key, Sex? sex)
{
    private readonly HashSet<string> keyValues = [.. key?.Pairs.Select(pair => pair.Value) ?? []];

    public Sex? Sex => sex;

    /// <summary>An option may give a table its sex, and may add keys or take some away.</summary>
    public bool MayBecome(TableIdentity other) =>
        (Sex is null || Sex == other.Sex)
        && (keyValues.IsSubsetOf(other.keyValues) || keyValues.IsSupersetOf(other.keyValues));
}
