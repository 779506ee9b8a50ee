using System.Text.RegularExpressions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Shapes;

/// <summary>
/// A heading that names an age, perhaps among other words: "1-4", <c>POP_0_4</c>, <c>male_0</c>, 4q1.
/// </summary>
/// <param name="Text">The age alone, as a column of ages would have it.</param>
/// <param name="Stem">The other words.</param>
internal sealed partial record AgeInHeading(AgeLabel Label, string Text, string Stem)
{
    public const string ExpectancyStem = "ex";

    // Bounds the spans that are tried.
    private const int MostTokens = 10;

    /// <summary>Null if the heading names no age.</summary>
    public static AgeInHeading? Parse(string heading)
    {
        if (LifeTableSymbol().Match(heading) is { Success: true } symbol)
            return Of(symbol.Groups["age"].Value, stem: $"n{symbol.Groups["letter"].Value}x");
        if (Expectancy().Match(heading) is { Success: true } expectancy)
            return Of(expectancy.Groups["age"].Value, ExpectancyStem);
        if (Numbers.IsNumber(heading))
            return Of(heading, stem: "");
        if (!heading.Contains('_') && Of(heading, stem: "") is { } plain)
            return plain;

        var tokens = Token().Matches(heading).Select(token => token.Value).ToArray();
        return tokens.Length <= MostTokens ? InTokens(tokens) : null;
    }

    /// <summary>The longest span that reads as an age and holds all the numbers but years.</summary>
    private static AgeInHeading? InTokens(string[] tokens)
    {
        var first = Array.FindIndex(tokens, MayBeAge);
        var last = Array.FindLastIndex(tokens, MayBeAge);
        if (first < 0)
            return null;

        for (var start = 0; start <= first; start++)
        {
            for (var end = tokens.Length; end > last; end--)
            {
                var age = BlankBetweenDigits().Replace(string.Join(' ', tokens[start..end]), "-");
                var stem = string.Join(' ', [.. tokens[..start], .. tokens[end..]]);
                if (Of(age, stem) is { } found)
                    return found;
            }
        }
        return null;
    }

    private static bool MayBeAge(string token) => char.IsAsciiDigit(token[0]) && token.Length <= 3;

    private static AgeInHeading? Of(string age, string stem)
    {
        var label = AgeLabels.Parse(age);
        return label.IsAge ? new AgeInHeading(label, age, stem) : null;
    }

    [GeneratedRegex("^e_?(?<age>[0-9]{1,3})$")]
    private static partial Regex Expectancy();

    [GeneratedRegex(@"^X?[n145]_?(?<letter>[mMqLda])_?(?<age>[0-9]{1,3}\+?)$")]
    private static partial Regex LifeTableSymbol();

    [GeneratedRegex(@"[0-9]+|\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|[<>+≥]")]
    private static partial Regex Token();

    [GeneratedRegex("(?<=[0-9]) (?=[0-9])")]
    private static partial Regex BlankBetweenDigits();
}
