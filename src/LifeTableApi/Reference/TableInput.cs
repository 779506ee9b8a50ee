using LifeTableApi.Http;

namespace LifeTableApi.Reference;

/// <summary>A table given by its columns. A result's table can be sent unchanged.</summary>
internal abstract record TableInput
{
    /// <summary>Each group's lower bound in years, rising. The last group is open.</summary>
    public int?[]? Age { get; init; }

    /// <summary>Survivors to the start of each group, on any radix. Taken before qx and mx.</summary>
    public double?[]? Lx { get; init; }

    /// <summary>The probability of dying in each group, in place of lx. The last is 1.</summary>
    public double?[]? Qx { get; init; }

    /// <summary>The death rate in each group, per person-year, in place of lx.</summary>
    public double?[]? Mx { get; init; }

    /// <summary>
    /// Mean years lived in each group by those who die in it; the last is life expectancy in the open group. The
    /// default rules fill any null.
    /// </summary>
    [MayHoldNull]
    public double?[]? Ax { get; init; }

    /// <summary>Life expectancy in years. Only the last is read, where ax doesn't give it.</summary>
    public double?[]? Ex { get; init; }

    /// <summary>Accepted from a result's table, and recomputed.</summary>
    [MayHoldNull]
    public double?[]? N { get; init; }

    /// <summary>Accepted from a result's table, and recomputed.</summary>
    public double?[]? Dx { get; init; }

    /// <summary>Accepted from a result's table, and recomputed.</summary>
    [JsonPropertyName("nLx")]
    public double?[]? PersonYears { get; init; }

    /// <summary>Accepted from a result's table, and recomputed.</summary>
    [JsonPropertyName("Tx")]
    public double?[]? Tx { get; init; }

    /// <summary>Accepted from a result's table, and not used.</summary>
    public double?[]? ExLower { get; init; }

    /// <summary>Accepted from a result's table, and not used.</summary>
    public double?[]? ExUpper { get; init; }
}
