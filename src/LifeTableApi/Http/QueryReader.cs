using LifeTableApi.Domain.Messages;
using LifeTableApi.Problems;

namespace LifeTableApi.Http;

/// <summary>Reads a query string one option at a time, so that whatever is left over can be refused by name.</summary>
internal sealed class QueryReader(HttpRequest request)
{
    private readonly List<string> known = [];

    public List<Fault> Faults { get; } = [];

    public IEnumerable<string> Unread =>
        request.Query.Keys.Where(name => !known.Contains(name, StringComparer.OrdinalIgnoreCase));

    public IReadOnlyList<string> Known => known;

    public string? Text(string name)
    {
        known.Add(name);
        var values = request.Query[name];
        if (values.Count > 1)
            Faults.Add(new(name, new($"{name} is given twice. Keep one.", $"{name} aparece dos veces. Deje uno.")));
        return values.Count > 0 ? values[0] : null;
    }

    /// <param name="parse">Returns null for a value that is not allowed.</param>
    /// <param name="allowed">Words or examples, for the error.</param>
    public T? Value<T>(string name, Func<string, T?> parse, params string[] allowed)
    {
        if (Text(name) is not { } text)
            return default;
        var value = parse(text);
        if (value is null)
        {
            Faults.Add(
                new(
                    name,
                    new(
                        $"{name} is '{ShapeCheck.Shorten(text)}'. Use: {allowed}.",
                        $"{name} es '{ShapeCheck.Shorten(text)}'. Use: {allowed}."
                    )
                )
            );
        }
        return value;
    }

    public T? Word<T>(string name)
        where T : struct, Enum => Value(name, Words.Parse<T>, Words.All(typeof(T)));

    public int? Whole(string name, int low, int high) =>
        Value<int?>(
            name,
            text => int.TryParse(text, out var number) && number >= low && number <= high ? number : null,
            $"{low} … {high}"
        );

    public void RefuseTheRest()
    {
        Faults.AddRange(
            Unread
                .Select(ShapeCheck.Shorten)
                .Select(name => new Fault(name, ShapeCheck.Unknown("?" + name, name, known)))
        );
        if (Faults.Count > 0)
            throw ProblemException.Invalid(Faults);
    }
}
