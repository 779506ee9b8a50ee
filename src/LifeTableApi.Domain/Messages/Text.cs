namespace LifeTableApi.Domain.Messages;

/// <summary>Words for a user, in whichever language they are read. Nothing is formatted until then.</summary>
public sealed class Text
{
    private readonly FormattableString? english;
    private readonly FormattableString? spanish;

    public Text(Message message) => Message = message;

    /// <summary>For a program with no catalogs of its own. Any other language reads the English.</summary>
    public Text(FormattableString english, FormattableString spanish)
    {
        this.english = english;
        this.spanish = spanish;
    }

    public static Text Empty { get; } = Verbatim("");

    /// <summary>The name and the arguments; null for a text that came from no catalog.</summary>
    public Message? Message { get; }

    /// <summary>Those among the arguments, and among the arguments of any text within, in order.</summary>
    public IEnumerable<Remedy> Remedies => Message is null ? [] : RemediesIn(Message);

    public static implicit operator Text(Message message) => new(message);

    /// <summary>Something that is the same in every language, such as a name or a number.</summary>
    public static Text Verbatim(string text) => new($"{text}", $"{text}");

    public string In(Language language) => In(new Wording(language));

    public string For(Audience audience) => In(new Wording(audience));

    /// <param name="wordRemedy">Says a remedy in the reader's own terms, in place of the HTTP API's.</param>
    public string In(Language language, Func<Remedy, string> wordRemedy) => In(new Wording(language, wordRemedy));

    public override string ToString() => In(Language.English);

    internal string In(Wording wording)
    {
        if (Message is not null)
            return wording.Of(Message);

        var sentence = wording.Language == Language.Spanish ? spanish : english;
        return sentence!.ToString(wording);
    }

    private static IEnumerable<Remedy> RemediesIn(object? argument) =>
        argument switch
        {
            Remedy remedy => [remedy],
            Text text => text.Remedies,
            Message message => MessageCatalog
                .ArgumentsOf(message.GetType())
                .SelectMany(property => RemediesIn(property.GetValue(message))),
            IEnumerable<object> items => items.SelectMany(RemediesIn),
            _ => [],
        };
}
