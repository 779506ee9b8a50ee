namespace LifeTableApi.Files.Reading.Options;

/// <summary>Which way the ages run.</summary>
public enum AgeDirection
{
    Down,
    Across,
}

/// <summary>What each row of data stands for.</summary>
public enum RowsAre
{
    Groups,
    Deaths,
}

/// <summary>Keeps the rows that have one of some values in a column.</summary>
/// <param name="Column">Its heading or letter.</param>
/// <param name="Values">One value, or several with commas between.</param>
public sealed record RowFilter(string Column, string Values);

/// <summary>What a text in the file stands for.</summary>
/// <param name="Meaning">In words that the reader knows, or <see cref="Ignore"/>.</param>
public sealed record LabelMeaning(string Text, string Meaning)
{
    public const string Ignore = "ignore";
}
