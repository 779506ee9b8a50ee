using System.Collections.Frozen;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Files.Reading.Vocabulary;

/// <summary>Reads a sex written as a letter.</summary>
internal static class SexLetters
{
    private static readonly FrozenSet<string> Male = Lexicon.Words(WordList.MaleLetter);
    private static readonly FrozenSet<string> Female = Lexicon.Words(WordList.FemaleLetter);
    private static readonly FrozenSet<string> Both = Lexicon.Words(WordList.BothSexesLetter);

    /// <param name="beside">
    /// The other texts of its row or column. M is male beside F, and mujeres beside H or V.
    /// </param>
    public static Sex? Read(string text, IReadOnlyCollection<string> beside)
    {
        var letter = text.ToLowerInvariant();
        if (!IsAmbiguous(letter))
            return OnItsOwn(letter);
        if (beside.Any(other => OnItsOwn(other.ToLowerInvariant()) == Sex.Female))
            return Sex.Male;
        if (beside.Any(other => OnItsOwn(other.ToLowerInvariant()) == Sex.Male))
            return Sex.Female;

        return null;
    }

    public static bool IsMaleOrFemale(string letter) => Male.Contains(letter) || Female.Contains(letter);

    private static bool IsAmbiguous(string letter) => Male.Contains(letter) && Female.Contains(letter);

    private static Sex? OnItsOwn(string letter)
    {
        if (IsAmbiguous(letter))
            return null;
        if (Male.Contains(letter))
            return Sex.Male;
        if (Female.Contains(letter))
            return Sex.Female;

        return Both.Contains(letter) ? Sex.Both : null;
    }
}
