using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Problems;

namespace LifeTableApi.Http;

/// <summary>Walks JSON against a request type, noting each unknown field and each value of the wrong type.</summary>
internal sealed class ShapeCheck
{
    public List<Fault> Faults { get; } = [];

    /// <summary>The same JSON with unknown fields removed and wrong values made null.</summary>
    public JsonNode? Salvage(JsonElement value, Type type, string path)
    {
        if (value.ValueKind == JsonValueKind.Null || Faults.Count > Validation.Faults.Most)
            return null;
        type = Nullable.GetUnderlyingType(type) ?? type;
        var info = Json.Options.GetTypeInfo(type);
        switch (info.Kind, value.ValueKind)
        {
            case (JsonTypeInfoKind.Object, JsonValueKind.Object):
                return SalvageFields(value, info, path);
            case (JsonTypeInfoKind.Enumerable, JsonValueKind.Array):
                return new JsonArray([
                    .. value.EnumerateArray().Select((item, i) => Salvage(item, info.ElementType!, $"{path}[{i}]")),
                ]);
            case (JsonTypeInfoKind.None, _) when Fits(value, type):
                return JsonNode.Parse(value.GetRawText());
            default:
                var (given, wanted) = (Shorten(value.GetRawText()), Expected(type, info.Kind));
                Faults.Add(
                    new(
                        path,
                        new($"{path} is {given}, but must be {wanted}.", $"{path} es {given}, pero debe ser {wanted}.")
                    )
                );
                return null;
        }
    }

    public static Text Unknown(string path, string name, IEnumerable<string> known) =>
        known.FirstOrDefault(other => other.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } similar
            ? new(
                $"{path} is not known here. Names are case-sensitive: did you mean {similar}?",
                $"{path} no existe aquí. Se distinguen mayúsculas: ¿quiso decir {similar}?"
            )
            : new($"{path} is not known here. These are: {known}.", $"{path} no existe aquí. Estos sí: {known}.");

    public static string Shorten(string text) =>
        text.Length <= 60 ? text : text[..(char.IsHighSurrogate(text[59]) ? 59 : 60)] + "…";

    private static bool Fits(JsonElement value, Type type)
    {
        try
        {
            value.Deserialize(type, Json.Options);
            return true;
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private static Text Expected(Type type, JsonTypeInfoKind kind) =>
        type.IsEnum ? new($"one of: {Words.All(type)}", $"uno de: {Words.All(type)}")
        : kind == JsonTypeInfoKind.Object ? new($"an object, in braces", $"un objeto, entre llaves")
        : kind == JsonTypeInfoKind.Enumerable ? new($"an array, in brackets", $"una lista, entre corchetes")
        : type == typeof(int) ? new($"a whole number", $"un número entero")
        : type == typeof(DateOnly) ? new($"a date such as 2010-07-01", $"una fecha como 2010-07-01")
        : type == typeof(string) ? new($"text, in quotes", $"un texto, entre comillas")
        : new($"a number, with a decimal point and no quotes", $"un número, con punto decimal y sin comillas");

    private JsonObject SalvageFields(JsonElement value, JsonTypeInfo info, string path)
    {
        JsonObject kept = [];
        var settable = info.Properties.Where(property => property.Set is not null).ToList();
        foreach (var field in value.EnumerateObject().TakeWhile(_ => Faults.Count <= Validation.Faults.Most))
        {
            var at = (path.Length > 0 ? path + "." : "") + Shorten(field.Name);
            var property = settable.Find(property => property.Name == field.Name);
            if (property is null)
            {
                Faults.Add(
                    new(at, Unknown(at, field.Name, settable.Select(known => known.Name).Where(name => name != "key")))
                );
            }
            else if (kept.ContainsKey(field.Name))
            {
                Faults.Add(new(at, new($"{at} is given twice. Keep one.", $"{at} aparece dos veces. Deje uno.")));
            }
            // A field with a converter of its own also takes a name in place of its object.
            else if (property.CustomConverter is not null && field.Value.ValueKind == JsonValueKind.String)
            {
                kept[field.Name] = field.Value.GetString();
            }
            else
            {
                kept[field.Name] = Salvage(field.Value, property.PropertyType, at);
            }
        }
        return kept;
    }
}
