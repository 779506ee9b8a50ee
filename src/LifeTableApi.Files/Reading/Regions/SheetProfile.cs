using LifeTableApi.Files.Reading.Cells;

namespace LifeTableApi.Files.Reading.Regions;

/// <summary>Which column of a sheet holds ages, and how the others behave.</summary>
internal sealed record SheetProfile
{
    public required int AgeColumn { get; init; }

    /// <summary>Usually the one after the ages. Titles and keys lie to its left.</summary>
    public required int FirstValueColumn { get; init; }

    public required IReadOnlyList<ColumnProfile> Columns { get; init; }

    /// <summary>For each column, the file's own that its data came from. Empty unless cells were moved.</summary>
    public IReadOnlyList<int[]> Sources { get; init; } = [];

    public bool HasBirthRow { get; init; }

    /// <summary>The one that the sheet's numbers prove, if they agree.</summary>
    public char? DecimalMark { get; init; }

    public ColumnProfile this[int column] => column < Columns.Count ? Columns[column] : ColumnProfile.Blank;

    public bool MayHoldValues(int column) => column >= FirstValueColumn && column != AgeColumn;

    public IEnumerable<Cell> ValueCells(Row row) => row.Cells.Where((_, column) => MayHoldValues(column));
}
