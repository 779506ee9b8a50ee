namespace LifeTableApi.Files.Reading.Cells;

/// <summary>One field of the line being read, untrimmed, and valid only until the next line.</summary>
internal delegate ReadOnlySpan<char> RawFields(int column);

/// <summary>
/// Lets a sheet's reader pass over rows that it needs only to count. Making their cells is most of the cost of reading.
/// </summary>
internal sealed class RowSkimmer
{
    /// <summary>
    /// Asked about each line before its cells are made. On true, the line is left out of the sheet's rows.
    /// </summary>
    public Func<RawFields, bool>? Skips { get; set; }
}
