using System.Text.RegularExpressions;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Files.Publishing.Methods;

namespace LifeTableApi.Files.Publishing;

/// <summary>
/// Makes a message fit for the reader of a book, who can set no option. In its first sentence, which says what
/// happened, the API's names are put in words. A later one that has any is advice on the request, and is left out.
/// </summary>
internal sealed partial class PlainWords(Language language)
{
    private const char MarkOpening = '⟦';

    // Fields that stand for a figure, which a book may name anywhere by its symbol.
    private static readonly Dictionary<string, string> Symbols = new() { ["⟦q5⟧"] = "5q0", ["⟦adultQ⟧"] = "45q15" };

    // Thousands of tables say the same few things, which are thus held once.
    private readonly Dictionary<string, string> known = [];

    public Language Language => language;

    public string Of(string marked)
    {
        if (!known.TryGetValue(marked, out var plain))
        {
            plain = Reworded(marked);
            known.Add(marked, plain);
        }
        return plain;
    }

    private string Reworded(string marked)
    {
        if (!marked.Contains(MarkOpening))
        {
            return marked;
        }

        var withSymbols = Mark().Replace(marked, mark => Symbols.GetValueOrDefault(mark.Value, mark.Value));
        var sentences = Sentence().Matches(withSymbols).Select(sentence => sentence.Value.Trim()).ToList();
        var first = Mark().Replace(sentences[0], InWords);
        var others = sentences.Skip(1).Where(sentence => !sentence.Contains(MarkOpening));
        return string.Join(' ', [first, .. others]);
    }

    private string InWords(Match mark)
    {
        var words = Meaning(mark).In(language);

        // A symbol, such as lx or q0, keeps its small letter.
        var startsSentence = mark.Index == 0 && words.Length > "nLx".Length;
        return startsSentence ? char.ToUpperInvariant(words[0]) + words[1..] : words;
    }

    private static Message Meaning(Match mark)
    {
        var value = mark.Groups["value"];
        if (!value.Success)
        {
            // The last step of a path such as areas[3].deaths.
            var field = mark.Groups["name"].Value.Split('.')[^1].Split('[')[0];
            return new NameMessages.Field(field);
        }

        return Words.Parse<ModelFamily>(value.Value) is { } family
            ? new NameMessages.Model(new ModelMethodMessages.FamilyName(family))
            : new NameMessages.Choice(value.Value);
    }

    /// <summary>Up to a full stop that a space follows, outside any mark.</summary>
    [GeneratedRegex(@"(?>⟦[^⟧]*⟧|.)+?(\.\s|$)", RegexOptions.Singleline)]
    private static partial Regex Sentence();

    [GeneratedRegex("⟦(?<name>[^=⟧]*)(=(?<value>[^⟧]*))?⟧")]
    private static partial Regex Mark();
}
