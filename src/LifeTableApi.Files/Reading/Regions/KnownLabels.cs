using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Regions;

/// <summary>
/// Reads each text of a column of ages once. A long file has the same ages in the same order for each table, so the
/// text that followed last time is tried before any is looked up.
/// </summary>
internal sealed class KnownLabels
{
    // Keeps memory flat where the age column holds ever new texts.
    private const int MostKnown = 10_000;

    private readonly Dictionary<string, Known> byText = [];
    private Known last = new("", AgeLabel.None);

    public AgeLabel Of(string text) => Find(text) ?? Learn(text);

    /// <summary>Null for a text that has not been read before.</summary>
    public AgeLabel? Find(ReadOnlySpan<char> text)
    {
        if (last.Next is { } expected && text.SequenceEqual(expected.Text))
            return MoveTo(expected);

        return byText.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var known) ? MoveTo(known) : null;
    }

    private AgeLabel Learn(string text)
    {
        if (byText.Count > MostKnown)
            byText.Clear();

        var known = new Known(text, AgeLabels.Parse(text));
        byText[text] = known;
        return MoveTo(known);
    }

    private AgeLabel MoveTo(Known known)
    {
        last.Next = known;
        last = known;
        return known.Label;
    }

    private sealed class Known(string text, AgeLabel label)
    {
        public string Text => text;

        public AgeLabel Label => label;

        public Known? Next { get; set; }
    }
}
