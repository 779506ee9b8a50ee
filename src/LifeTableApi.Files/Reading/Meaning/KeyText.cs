namespace LifeTableApi.Files.Reading.Meaning;

/// <summary>Compares keys as a reader would, who takes "North  East" and "north east" for one place.</summary>
internal static class KeyText
{
    public static bool AreSame(string one, string other) => one == other || Plain(one) == Plain(other);

    /// <summary>A single letter keeps its case, since codes a and A may differ.</summary>
    public static string Plain(string text)
    {
        if (text.Length <= 1)
            return text;

        var upper = text.ToUpperInvariant();
        var hasBlanks = upper.AsSpan().ContainsAny(' ', '\u00A0');
        return hasBlanks
            ? string.Join(' ', upper.Split([' ', '\u00A0'], StringSplitOptions.RemoveEmptyEntries))
            : upper;
    }
}
