using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Tables;

/// <summary>Picks the columns of a block that hold the wanted measure, each with its ax and its widths.</summary>
internal sealed class ColumnChooser(TableQuery query)
{
    // Most files have one header, over a great many runs.
    private ColumnRoles? lastRoles;
    private ColumnSet[] lastSets = [];

    public ColumnSet[] SetsOf(Block block)
    {
        if (!ReferenceEquals(block.Roles, lastRoles))
        {
            lastSets = Choose(block);
            lastRoles = block.Roles;
        }
        return lastSets;
    }

    private ColumnSet[] Choose(Block block)
    {
        var labelled = Surest(block, query.Measure);
        var chosen = labelled.Count > 0 || query.NamesColumns ? labelled : Unlabelled(block);
        var axColumns = Surest(block, Measure.Ax);
        var width = Surest(block, Measure.Width).FirstOrDefault();

        var sets = chosen.Select(column => new ColumnSet(column)
        {
            Ax = AxOf(column, axColumns, isOnlyTable: chosen.Count == 1),
            Width = width,
            IsLabelled = labelled.Count > 0,
        });
        return ColumnKeys.TellApart([.. sets], query, block.Sheet.Name);
    }

    private static List<HeadedColumn> Surest(Block block, Measure measure)
    {
        var columns = block.Roles.Values;
        var best = columns.Select(column => column.CertaintyOf(measure)).DefaultIfEmpty().Max();
        return best == Certainty.None ? [] : [.. columns.Where(column => column.CertaintyOf(measure) == best)];
    }

    /// <summary>Columns that name no measure are taken only where no other column names one.</summary>
    private List<HeadedColumn> Unlabelled(Block block)
    {
        var candidates = block.Roles.Values.Where(column => IsFree(column, block)).ToList();

        // Beside a Pb row, a lower-case px is a ratio too.
        if (query.Measure == Measure.Ratios && block.Profile.HasBirthRow && candidates.TrueForAll(IsHeadedPx))
            return candidates;

        return candidates.Exists(column => column.MeasureHeading is not null) ? [] : candidates;
    }

    /// <summary>Whether a column stands among the values, and has no other use.</summary>
    private static bool IsFree(HeadedColumn column, Block block) =>
        column.Assigned is null
        && block.Profile.MayHoldValues(column.Index)
        && !block.Profile[column.Index].IsCounter
        && column.CertaintyOf(Measure.Ax) == Certainty.None
        && column.CertaintyOf(Measure.Width) == Certainty.None;

    private static bool IsHeadedPx(HeadedColumn column) =>
        column.MeasureHeading?.Folded.Contains("px", StringComparison.Ordinal) == true;

    /// <summary>The ax column under the same sex and labels; or the only one, for the only table.</summary>
    private static HeadedColumn? AxOf(HeadedColumn values, List<HeadedColumn> axColumns, bool isOnlyTable)
    {
        if (isOnlyTable && axColumns is [var only] && (only.Sex is null || only.Sex == values.Sex))
            return only;

        var matches = axColumns.FindAll(ax => ax.Sex == values.Sex && ax.Labels().SequenceEqual(values.Labels()));
        return matches is [var match] ? match : null;
    }
}
