namespace LifeTableApi.Problems;

/// <summary>A client's own text, cut to a length that a message can quote.</summary>
internal static class Excerpt
{
    private const int MostCharacters = 60;

    public static string Of(string text)
    {
        if (text.Length <= MostCharacters)
            return text;

        // Half a surrogate pair can't be written as UTF-8.
        var wouldSplitPair = char.IsHighSurrogate(text[MostCharacters - 1]);
        var length = wouldSplitPair ? MostCharacters - 1 : MostCharacters;
        return text[..length] + "…";
    }
}
