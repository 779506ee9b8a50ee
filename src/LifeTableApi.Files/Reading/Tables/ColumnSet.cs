using LifeTableApi.Files.Reading.Meaning;

namespace LifeTableApi.Files.Reading.Tables;

/// <summary>The columns that make one table of each run of rows.</summary>
internal sealed record ColumnSet(HeadedColumn Values)
{
    /// <summary>What tells it from the sets beside it, other than sex.</summary>
    public KeyValuePair<string, string>[] Key { get; init; } = [];

    public HeadedColumn? Ax { get; init; }

    public HeadedColumn? Width { get; init; }

    /// <summary>Whether a heading or the user says that the values are of the wanted measure.</summary>
    public bool IsLabelled { get; init; }
}
