using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Reading.Tables;

/// <summary>
/// What the fourth pass gives: the cells of one table, and what they are about. Its numbers are not yet read.
/// </summary>
/// <param name="Run">All of its rows, in the file's order.</param>
/// <param name="Sex">Null if neither the file nor the user gave it.</param>
internal sealed record FoundTable(
    Run Run,
    ColumnSet Columns,
    Measure Measure,
    Sex? Sex,
    IReadOnlyList<KeyValuePair<string, string>> Key
)
{
    public string? Sheet => Run.Block.Sheet.Name;

    public int AgeColumn => Run.Block.Profile.AgeColumn;

    /// <summary>
    /// The unit of rates and probabilities: as the survivors show it, or the nearest heading, key or title.
    /// </summary>
    public double? Per => HoldsShares ? null : StatedPer;

    private double? StatedPer =>
        Columns.ShownPer ?? Columns.Values.Per ?? Run.KeyedMeasure?.Per ?? Run.Block.Titles.Per;

    /// <summary>A cell such as 2% is read as a proportion, so its heading's unit must not scale it again.</summary>
    private bool HoldsShares => Run.Rows.Count > 0 && Run.Rows[0].Row[Columns.Values.Index].IsShare;

    public bool IsCount =>
        Measure is Measure.Deaths or Measure.Population or Measure.First or Measure.Second or Measure.NetMigration;

    /// <summary>Only counts are scaled. A title's "thousands" is taken to speak of people, and not of deaths.</summary>
    public bool InThousands =>
        IsCount && (Columns.Values.InThousands || (Run.Block.Titles.InThousands && Measure != Measure.Deaths));
}
