using LifeTableApi.Files.Reading.Vocabulary;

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

    private static readonly string[] SexesAndMeasures =
    [
        "male",
        "female",
        "both",
        "mx",
        "qx",
        "lx",
        "nLx",
        "ax",
        "ex",
        "ratios",
        "deaths",
        "population",
        "first",
        "second",
    ];

    public static string[] Examples => ["0", "1-4", "85+", "unknown", "total", Ignore, .. SexesAndMeasures];

    /// <summary>Null if the meaning is none that a label can have.</summary>
    public static LabelMeaning? Of(string text, string meaning)
    {
        // In a query string, the plus sign of 85+ arrives as a blank.
        var isOpenGroup = meaning is [.., >= '0' and <= '9', ' '];
        var written = isOpenGroup ? meaning.Trim() + "+" : meaning.Trim();

        var word = Array.Find(Examples, known => known.Equals(written, StringComparison.OrdinalIgnoreCase));
        if (word is not null && written != "Lx")
            return new LabelMeaning(text, word);

        return AgeLabels.Parse(written).Kind == AgeKind.None ? null : new LabelMeaning(text, written);
    }
}
