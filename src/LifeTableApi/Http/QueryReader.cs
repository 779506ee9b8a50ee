using LifeTableApi.Domain.Messages;
using LifeTableApi.Problems;

namespace LifeTableApi.Http;

/// <summary>Reads a query string one option at a time, so that whatever is left over can be refused by name.</summary>
internal sealed class QueryReader(HttpRequest request)
{
    private readonly List<string> known = [];

    public List<Fault> Faults { get; } = [];

    /// <summary>The options asked for so far, whether or not they were given.</summary>
    public IReadOnlyList<string> Known => known;

    public IEnumerable<string> Unread =>
        request.Query.Keys.Where(name => !known.Contains(name, StringComparer.OrdinalIgnoreCase));

    public bool Has(string name) => request.Query.ContainsKey(name);

    public string? Text(string name)
    {
        known.Add(name);
        var values = request.Query[name];
        if (values.Count > 1)
            Refuse(name, new HttpMessages.GivenTwice(name));
        return values.Count > 0 ? values[0] : null;
    }

    /// <param name="parse">Returns null for a value that is not allowed.</param>
    /// <param name="allowed">Words or examples, for the error.</param>
    public T? Value<T>(string name, Func<string, T?> parse, params string[] allowed)
    {
        var text = Text(name);
        if (text is null)
            return default;

        var value = parse(text);
        if (value is null)
            Refuse(name, new HttpMessages.ValueNotAllowed(name, Excerpt.Of(text), allowed));
        return value;
    }

    /// <summary>For an option that takes one value. Any other is refused.</summary>
    public bool Has(string name, string onlyValue) =>
        Value(name, text => text == onlyValue ? text : null, onlyValue) is not null;

    public T? Word<T>(string name)
        where T : struct, Enum => Value(name, Words.Parse<T>, Words.All(typeof(T)));

    public int? Whole(string name, int low, int high = int.MaxValue)
    {
        return Value(name, Parse, $"{low} … {high}");

        int? Parse(string text) =>
            int.TryParse(text, out var number) && number >= low && number <= high ? number : null;
    }

    /// <summary>Every route takes a language. <see cref="Languages.Of"/> says which one applies.</summary>
    public void CheckLanguage() => Value(Languages.Option, LanguageTags.Parse, [.. LanguageTags.All]);

    public void Refuse(string name, Text why) => Faults.Add(new Fault(name, why));

    /// <summary>Throws every fault found, with one for each option that nothing has read.</summary>
    public void RefuseTheRest()
    {
        foreach (var name in Unread.Select(Excerpt.Of))
            Refuse(name, UnknownName.Message("?" + name, name, known));

        if (Faults.Count > 0)
            throw ProblemException.Invalid(Faults);
    }

    /// <summary>For routes that answer only in JSON, and so have no options for their output.</summary>
    public void RefuseAllButLanguage()
    {
        CheckLanguage();
        RefuseTheRest();
    }
}
