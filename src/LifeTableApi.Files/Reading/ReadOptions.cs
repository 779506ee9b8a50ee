using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading;

/// <summary>What a column holds. First and Second are the populations of two censuses; Other is any life table column that is no input.</summary>
public enum Measure
{
    Mx,
    Qx,
    Lx,
    PersonYears,
    Ratios,
    Deaths,
    Population,
    First,
    Second,
    Ax,
    Width,
    Other,
}

/// <summary>What the user says about a file, to settle what it leaves open. Columns are named by heading or by letter.</summary>
public sealed record ReadOptions
{
    public string? Sheet { get; init; }
    public char? DecimalMark { get; init; }

    /// <summary>A space stands for any run of blanks.</summary>
    public char? Separator { get; init; }
    public System.Text.Encoding? Encoding { get; init; }
    public string? AgeColumn { get; init; }
    public IReadOnlyList<string>? KeyColumns { get; init; }
    public IReadOnlyDictionary<Measure, string[]> Columns { get; init; } = new Dictionary<Measure, string[]>();

    /// <summary>The sex of tables that state none. Tables that state another are left out.</summary>
    public Sex? Sex { get; init; }
    public IReadOnlyDictionary<string, Sex> SexCodes { get; init; } = new Dictionary<string, Sex>();

    /// <summary>The name that users know a measure by, as in <c>column.nLx</c>.</summary>
    public static string NameOf(Measure measure) =>
        measure switch
        {
            Measure.PersonYears => "nLx",
            Measure.Width => "n",
            _ => Words.Of(measure),
        };

    /// <summary>A text file's one sheet has no name, and is always read.</summary>
    internal bool Wants(string? sheetName) =>
        Sheet is null || sheetName is null || Folding.Fold(sheetName) == Folding.Fold(Sheet);
}

public static class FileLimits
{
    public const int Columns = 2000,
        LineLength = 1 << 20;
    public const long UnpackedWorkbookBytes = 512L << 20;

    /// <summary>Empty ones too, since each is visited.</summary>
    public const long SheetCells = 200_000_000;

    /// <summary>Rows held in memory when a file's tables are not each in one piece.</summary>
    public const int UnsortedRows = 3_000_000;
}
