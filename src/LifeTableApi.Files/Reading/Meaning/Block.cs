using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Regions;

namespace LifeTableApi.Files.Reading.Meaning;

/// <summary>What holds for all the rows under one header and one set of titles.</summary>
internal sealed record Block(Sheet Sheet, SheetProfile Profile, ColumnRoles Roles, Titles Titles)
{
    /// <summary>The same for blocks whose sheet, header and titles say the same.</summary>
    public ulong Identity { get; } =
        Fingerprint.Add(Fingerprint.Empty, [Sheet.Name ?? "", Roles.HeaderText, Titles.Signature]);
}
