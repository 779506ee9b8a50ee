using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using LifeTableApi.Http;
using LifeTableApi.Problems;
using LifeTableApi.Requests;

namespace LifeTableApi.Batches;

/// <summary>
/// The fields of a request that a batch's query gives, as in closure.law=kannisto or dates=2030,2040.
/// </summary>
internal sealed class QueryFields
{
    private readonly QueryReader query;
    private readonly List<string> paths = [];

    /// <summary>Takes every option that nothing else has read, and leaves its faults in the reader.</summary>
    public QueryFields(QueryReader query, Type requestType)
    {
        this.query = query;

        JsonObject json = [];
        foreach (var option in query.Unread.ToArray())
            Add(option, json, requestType);

        var (template, faults) = RequestReader.Read<RequestBody>(
            JsonSerializer.SerializeToUtf8Bytes(json),
            requestType
        );
        query.Faults.AddRange(faults);
        Template = template;
    }

    /// <summary>A request that holds only these fields.</summary>
    public RequestBody Template { get; }

    /// <summary>Such as closure.law, in the letter case of the request's own names.</summary>
    public IReadOnlyList<string> Paths => paths;

    private static JsonPropertyInfo[] FieldsOf(Type type) =>
        [.. Json.ContractOf(type).SettableFields().Where(field => field.Name != RowKey.Field)];

    /// <summary>A text that doesn't fit the field's type stays a text, for the request's reader to refuse.</summary>
    private static JsonNode ToJson(string text, Type type)
    {
        var isList = Json.ContractOf(type).Kind == JsonTypeInfoKind.Enumerable;
        if (isList || (type == typeof(NumberOrColumn) && text.Contains(',')))
            return new JsonArray([.. text.Split(',').Select(ListItem)]);

        return type == typeof(string) ? text : NumberOrText(text);
    }

    private static JsonNode? ListItem(string text) => text is "" or "null" ? null : NumberOrText(text);

    private static JsonNode NumberOrText(string text)
    {
        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return isNumber && double.IsFinite(number) ? number : text;
    }

    /// <summary>Follows a dotted name down through the request's objects, making each as it goes.</summary>
    private void Add(string option, JsonObject request, Type requestType)
    {
        var parent = request;
        var parentType = requestType;
        var parentPath = "";

        var steps = option.Split('.');
        foreach (var (depth, step) in steps.Index())
        {
            var known = FieldsOf(parentType);
            var field = Array.Find(known, candidate => candidate.Name.Equals(step, StringComparison.OrdinalIgnoreCase));
            if (field is null || parent[field.Name] is JsonValue or JsonArray)
            {
                var offered = known.Select(other => parentPath + other.Name);
                RefuseUnknown(option, depth == 0 ? offered.Concat(query.Known) : offered);
                return;
            }

            if (depth == steps.Length - 1)
            {
                parent[field.Name] = ToJson(query.Text(option) ?? "", field.PropertyType);
                paths.Add(parentPath + field.Name);
                return;
            }

            parent[field.Name] ??= new JsonObject();
            parent = parent[field.Name]!.AsObject();
            parentType = field.PropertyType;
            parentPath += field.Name + ".";
        }
    }

    private void RefuseUnknown(string option, IEnumerable<string> offered)
    {
        var shown = Excerpt.Of(option);
        query.Refuse(shown, UnknownName.Message("?" + shown, option, offered));
    }
}
