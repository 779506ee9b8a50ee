using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading;

/// <summary>The values that one key takes across a file.</summary>
/// <param name="IsIncidental">From a title or a sheet's name, and so a key only if it varies.</param>
internal sealed record KeySurvey(string Name, bool IsIncidental)
{
    private const int MostValues = 20_000;

    private readonly HashSet<string> values = [];

    public bool Varies => values.Count > 1;

    public bool IsKey => Varies || !IsIncidental;

    /// <summary>The form in which two files' keys are compared: "01" is "1", and "México" is "MEXICO".</summary>
    public static string Comparable(string value) => Folding.Fold(value).TrimStart('0');

    public void Add(string value)
    {
        if (values.Count < MostValues)
            values.Add(value);
    }

    /// <summary>The share of the smaller key's values that the other has too.</summary>
    public double Overlap(KeySurvey other) =>
        (double)values.Select(Comparable).Intersect(other.values.Select(Comparable)).Count()
        / Math.Min(values.Count, other.values.Count);
}
