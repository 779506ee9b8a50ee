using LifeTableApi.Files.Reading.Regions;

namespace LifeTableApi.Files.Reading.Meaning;

/// <summary>
/// A region whose text has been understood: its header and titles are in the block, and only strays are left.
/// </summary>
/// <param name="Strays">Rows above the data that have numbers but no age.</param>
/// <param name="Data">Null below a sheet's last data.</param>
internal sealed record Section(Block Block, IReadOnlyList<AgeRow> Strays, DataRows? Data);
