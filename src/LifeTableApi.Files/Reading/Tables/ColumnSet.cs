using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Meaning;

namespace LifeTableApi.Files.Reading.Tables;

/// <summary>The columns that make one table of each run of rows.</summary>
internal sealed record ColumnSet(HeadedColumn Values)
{
    /// <summary>What tells it from the sets beside it, other than sex.</summary>
    public KeyValuePair<string, string>[] Key { get; init; } = [];

    public HeadedColumn? Ax { get; init; }

    public HeadedColumn? Width { get; init; }

    /// <summary>Whether a heading, the numbers or the user say that the values are of the wanted measure.</summary>
    public bool IsLabelled { get; init; }

    /// <summary>The file's own life expectancy for the same table.</summary>
    public HeadedColumn? Ex { get; init; }

    /// <summary>The unit that the survivors beside the values show, where the words give none or another.</summary>
    public double? ShownPer { get; init; }

    /// <summary>Set where the values are too rounded, and the same table has a better column.</summary>
    public CoarseColumn? Coarseness { get; init; }

    /// <summary>Wherever numbers overruled the words, or stood in for them.</summary>
    public IReadOnlyList<Text> Notes { get; init; } = [];
}
