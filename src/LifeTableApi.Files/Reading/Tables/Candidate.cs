using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Meaning;

namespace LifeTableApi.Files.Reading.Tables;

/// <summary>Where a run of rows crosses a set of columns. It may be a table of the wanted measure.</summary>
internal readonly record struct Candidate(Run Run, ColumnSet Columns)
{
    public bool HasSexColumn => Run.Block.Roles.SexKey is not null;

    /// <summary>From its heading; or else from the column of sexes, or the titles where there is none.</summary>
    public Sex? StatedSex => Columns.Values.Sex ?? (HasSexColumn ? Run.KeyedSex : Run.Block.Titles.Sex);

    /// <summary>Labelled "Total", with no column of sexes to say otherwise.</summary>
    public bool IsTotal => !HasSexColumn && (Columns.Values.IsTotal || Run.Block.Titles.IsTotal);
}
