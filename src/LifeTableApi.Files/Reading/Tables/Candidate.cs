using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Tables;

/// <summary>Where a run of rows crosses a set of columns. It may be a table of the wanted measure.</summary>
internal readonly record struct Candidate(Run Run, ColumnSet Columns)
{
    public bool HasSexColumn => Run.Block.Roles.SexKey is not null;

    /// <summary>From its heading; or else from the column of sexes, or the titles where there is none.</summary>
    public Sex? StatedSex => Columns.Values.Sex ?? (HasSexColumn ? Run.KeyedSex : LabelledSex);

    /// <summary>Where a letter stands for its sex. The other letters in the file say which.</summary>
    public string? SexLetter => Columns.Values.SexLetter ?? Run.SexLabel?.SexLetter ?? Run.Block.Titles.SexLetter;

    /// <summary>The file says that the sex of these people is not known.</summary>
    public bool IsUnknownSex => Columns.Values.IsUnknownSex || Run.Block.Titles.UnknownSex is not null;

    /// <summary>Labelled "Total", with no column of sexes to say otherwise.</summary>
    public bool IsTotal => !HasSexColumn && (Columns.Values.IsTotal || Run.Block.Titles.IsTotal);

    /// <summary>A letter in a heading or a key is nearer than a title.</summary>
    private Sex? LabelledSex
    {
        get
        {
            if (Columns.Values.IsUnknownSex)
                return null;

            var nearerLetter = Columns.Values.SexLetter ?? Run.SexLabel?.SexLetter;
            var ofLetter = nearerLetter is null ? null : SexLetters.Read(nearerLetter, beside: []);
            return ofLetter ?? Run.SexLabel?.Sex ?? Run.Block.Titles.Sex;
        }
    }
}
