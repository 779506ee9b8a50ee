using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Publishing.Methods;

/// <summary>A result's method, by the dotted names of its JSON, which the API promises to keep.</summary>
internal sealed class MethodFacts
{
    private readonly Dictionary<string, string> fields = [];

    public MethodFacts(IEnumerable<KeyValuePair<string, string>> flattened)
    {
        foreach (var (name, text) in flattened)
            fields.TryAdd(name, text);
    }

    /// <summary>Empty for a table that failed.</summary>
    public string Name => Word("name") ?? "";

    public bool IsForecast => Has("initialDate") && !Has("born");

    public bool Has(string name) => fields.ContainsKey(name);

    public string? Word(string name) => fields.GetValueOrDefault(name);

    public T? Option<T>(string name)
        where T : struct, Enum => Words.Parse<T>(Word(name));

    /// <summary>Of an array of option words.</summary>
    public T[] Options<T>(string name)
        where T : struct, Enum => [.. (Word(name) ?? "").Split('"').Select(Words.Parse<T>).OfType<T>()];

    public double? Number(string name) =>
        double.TryParse(Word(name), CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>Of an array, without its nulls.</summary>
    public double[] Numbers(string name)
    {
        var items = Word(name)?.Split(['[', ',', ']'], StringSplitOptions.RemoveEmptyEntries) ?? [];
        return
        [
            .. items.Where(item => item != "null").Select(item => double.Parse(item, CultureInfo.InvariantCulture)),
        ];
    }
}
