using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Tables;

/// <summary>The values that one key takes across a file.</summary>
internal sealed class KeySurvey(string name, bool isIncidental)
{
    // Keeps memory flat, and is plenty to match two files' keys by.
    private const int MostValues = 20_000;

    private readonly HashSet<string> values = [];

    public string Name => name;

    /// <summary>From a title or a sheet's name, and so a key only if it varies.</summary>
    public bool IsIncidental => isIncidental;

    public IReadOnlyCollection<string> Values => values;

    public bool Varies => values.Count > 1;

    public bool IsKey => Varies || !IsIncidental;

    /// <summary>The form in which two files' keys are compared: "01" is "1", and "México" is "MEXICO".</summary>
    public static string Comparable(string value) => Folding.Fold(value).TrimStart('0');

    public void Add(string value)
    {
        if (values.Count < MostValues)
            values.Add(value);
    }
}
