namespace LifeTableApi.Files.Reading.Cells;

/// <summary>How a text file's lines become rows.</summary>
internal sealed record TextLayout(char Separator)
{
    /// <summary>Lines above this one are left out, but counted.</summary>
    public int FirstRow { get; init; } = 1;

    /// <summary>The header that has no cell for the first column, and so is moved one to the right.</summary>
    public int? ShortHeaderRow { get; init; }
}
