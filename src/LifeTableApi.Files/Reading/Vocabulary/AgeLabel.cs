using LifeTableApi.Domain.Tables;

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

/// <summary>What a cell of the age column says. The rows with the same text share one.</summary>
/// <param name="End">The age after the group, when the label gives it: 5 for "1-4".</param>
/// <param name="FromDate">A spreadsheet had turned the label into a date.</param>
internal sealed record AgeLabel(
    AgeKind Kind,
    int Start = 0,
    int? End = null,
    bool IsOpen = false,
    bool FromDate = false
)
{
    public static AgeLabel None { get; } = new(AgeKind.None);

    /// <summary>An open group whose start only the other rows of its table can tell, as with Y_OPEN.</summary>
    public static AgeLabel Remainder { get; } = Open(AgeGrid.OldestAge) with { IsRemainder = true };

    public bool IsRemainder { get; private init; }

    public bool IsAge => Kind == AgeKind.Age;

    /// <summary>Set where the label names only a part of age 0.</summary>
    public InfantAge? Part { get; private init; }

    /// <summary>Its place in a table: the birth ratio, then the ages, then any other.</summary>
    public int Position =>
        Kind switch
        {
            AgeKind.Birth => -1,
            AgeKind.Age => Start,
            _ => int.MaxValue,
        };

    /// <summary>A lower bound alone, such as "5".</summary>
    public static AgeLabel From(int start) => new(AgeKind.Age, start);

    public static AgeLabel Closed(int start, int end) => new(AgeKind.Age, start, end);

    public static AgeLabel Open(int start) => new(AgeKind.Age, start, IsOpen: true);

    public static AgeLabel Infant(InfantAge part) => Closed(0, 1) with { Part = part };

    /// <summary>Whether it can come next in the same table. Age 0 and its parts come in any order.</summary>
    public bool Follows(AgeLabel previous) =>
        Position > previous.Position || (Position == previous.Position && Part != previous.Part);
}
