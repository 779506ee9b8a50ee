namespace LifeTableApi.Files.Reading.Regions;

/// <summary>How one column behaves down the sampled rows that have an age.</summary>
internal sealed record ColumnProfile
{
    public static ColumnProfile Blank { get; } = new();

    /// <summary>Its distinct texts.</summary>
    public IReadOnlyList<string> Texts { get; init; } = [];

    /// <summary>Most of its values are numbers.</summary>
    public bool IsNumeric { get; init; }

    /// <summary>Numbers the rows, as R and pandas do, or repeats their ages.</summary>
    public bool IsCounter { get; init; }

    /// <summary>Those that its numbers prove.</summary>
    public IReadOnlyList<char> DecimalMarks { get; init; } = [];

    /// <summary>Written only on each table's first row, as merged cells are.</summary>
    public bool FillsDown { get; init; }

    /// <summary>It behaves as a column that tells tables apart, whatever its heading.</summary>
    public bool LooksLikeKey { get; init; }

    /// <summary>It would pass for such a column under a heading such as "Year", even if it holds numbers.</summary>
    public bool CouldBeKey { get; init; }
}
