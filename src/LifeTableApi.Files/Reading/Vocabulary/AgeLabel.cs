namespace LifeTableApi.Files.Reading.Vocabulary;

internal enum AgeKind
{
    /// <summary>Any text that is none of the others.</summary>
    None,
    Age,

    /// <summary>The row of the birth ratio, CELADE's Pb.</summary>
    Birth,
    Unknown,
    Total,
}

/// <summary>What a cell of the age column says.</summary>
/// <param name="End">The age after the group, when the label gives it: 5 for "1-4".</param>
/// <param name="FromDate">A spreadsheet had turned the label into a date.</param>
internal readonly record struct AgeLabel(
    AgeKind Kind,
    int Start = 0,
    int? End = null,
    bool IsOpen = false,
    bool FromDate = false
)
{
    public static AgeLabel None => default;

    public bool IsAge => Kind == AgeKind.Age;

    /// <summary>A lower bound alone, such as "5".</summary>
    public static AgeLabel From(int start) => new(AgeKind.Age, start);

    public static AgeLabel Closed(int start, int end) => new(AgeKind.Age, start, end);

    public static AgeLabel Open(int start) => new(AgeKind.Age, start, IsOpen: true);
}
