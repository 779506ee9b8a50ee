using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Cells;

namespace LifeTableApi.Files.Reading.Shapes;

/// <summary>
/// One step towards ages down one column. It is chosen once for a sheet, and applied at each reading.
/// </summary>
internal interface IShapeStep
{
    /// <summary>
    /// Whether it takes a row at a time and leaves ages and keys alone, so that lines may be skimmed.
    /// </summary>
    bool AllowsSkimming => false;

    /// <summary>Where it puts the ages, if it settles that.</summary>
    int? AgeColumn => null;

    /// <summary>What it assumes, for each of the sheet's tables to carry.</summary>
    Warning? Warning => null;

    IEnumerable<Row> Apply(IEnumerable<Row> rows);
}
