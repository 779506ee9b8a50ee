using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Reading.Vocabulary;

/// <summary>The meanings that a user can give to a label.</summary>
public static class LabelMeanings
{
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

    public static string[] Examples =>
        ["0", "1-4", "85+", "unknown", "total", LabelMeaning.Ignore, .. SexesAndMeasures];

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
