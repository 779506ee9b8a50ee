using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Problems;

namespace LifeTableApi.Http;

/// <summary>Walks JSON against a request type, noting each unknown field and each value of the wrong type.</summary>
internal sealed class ShapeCheck
{
    public List<Fault> Faults { get; } = [];

    private bool HasEnoughFaults => Faults.Count > Fault.MostListed;

    /// <summary>The same JSON with unknown fields removed and wrong values made null.</summary>
    public JsonNode? Salvage(JsonElement value, Type type, string path)
    {
        if (value.ValueKind == JsonValueKind.Null || HasEnoughFaults)
            return null;

        var contract = Json.ContractOf(type);
        if (contract.Kind == JsonTypeInfoKind.Object && value.ValueKind == JsonValueKind.Object)
            return SalvageFields(value, contract, path);
        if (contract.Kind == JsonTypeInfoKind.Enumerable && value.ValueKind == JsonValueKind.Array)
            return SalvageItems(value, contract.ElementType!, path);
        if (contract.Kind == JsonTypeInfoKind.None && Fits(value, contract))
            return JsonNode.Parse(value.GetRawText());

        var given = Excerpt.Of(value.GetRawText());
        Faults.Add(new Fault(path, WrongType(path, given, contract)));
        return null;
    }

    private static bool Fits(JsonElement value, JsonTypeInfo contract)
    {
        try
        {
            value.Deserialize(contract);
            return true;
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private static Message WrongType(string path, string given, JsonTypeInfo wanted)
    {
        if (wanted.Type.IsEnum)
            return new HttpMessages.NotAListedWord(path, given, Words.All(wanted.Type));
        if (wanted.Kind == JsonTypeInfoKind.Object)
            return new HttpMessages.NotAnObject(path, given);
        if (wanted.Kind == JsonTypeInfoKind.Enumerable)
            return new HttpMessages.NotAnArray(path, given);
        if (wanted.Type == typeof(int))
            return new HttpMessages.NotAWholeNumber(path, given);
        if (wanted.Type == typeof(DateOnly))
            return new HttpMessages.NotADate(path, given);
        if (wanted.Type == typeof(string))
            return new HttpMessages.NotText(path, given);
        return new HttpMessages.NotANumber(path, given);
    }

    private JsonArray SalvageItems(JsonElement items, Type itemType, string path)
    {
        JsonArray kept = [];
        foreach (var (i, item) in items.EnumerateArray().Index())
            kept.Add(Salvage(item, itemType, $"{path}[{i}]"));
        return kept;
    }

    private JsonObject SalvageFields(JsonElement fields, JsonTypeInfo contract, string parentPath)
    {
        JsonObject kept = [];
        var known = contract.SettableFields().ToList();
        foreach (var field in fields.EnumerateObject())
        {
            if (HasEnoughFaults)
                break;

            var name = Excerpt.Of(field.Name);
            var path = parentPath.Length > 0 ? $"{parentPath}.{name}" : name;
            var property = known.Find(candidate => candidate.Name == field.Name);

            if (property is null)
                RefuseUnknown(path, field.Name, known);
            else if (kept.ContainsKey(field.Name))
                Faults.Add(new Fault(path, new HttpMessages.GivenTwice(path)));
            else
                kept[field.Name] = SalvageField(field.Value, property, path);
        }
        return kept;
    }

    private JsonNode? SalvageField(JsonElement value, JsonPropertyInfo property, string path)
    {
        // An object with a converter of its own also takes a name in its place.
        var takesName = property.CustomConverter is not null && !property.PropertyType.IsArray;
        if (takesName && value.ValueKind == JsonValueKind.String)
            return value.GetString();
        return Salvage(value, property.PropertyType, path);
    }

    private void RefuseUnknown(string path, string name, IEnumerable<JsonPropertyInfo> known)
    {
        var offered = known.Select(field => field.Name).Where(other => other != RowKey.Field);
        Faults.Add(new Fault(path, UnknownName.Message(path, name, offered)));
    }
}
