using System.Runtime.InteropServices;
using System.Text.Unicode;

namespace LifeTableApi.Http;

/// <summary>
/// What tells a batch's tables apart: a line's own JSON, echoed byte for byte, or names and texts from a file.
/// </summary>
[JsonConverter(typeof(Converter))]
internal sealed class RowKey
{
    /// <summary>The field that holds it, in a line and in its answer.</summary>
    public const string Field = "key";

    private readonly byte[]? json;
    private IReadOnlyList<KeyValuePair<string, string>>? pairs;

    public RowKey(IReadOnlyList<KeyValuePair<string, string>> pairs) => this.pairs = pairs;

    private RowKey(JsonElement element) => json = JsonMarshal.GetRawUtf8Value(element).ToArray();

    public static RowKey None { get; } = new([]);

    /// <summary>As names and texts, for a sheet. A line's JSON is parsed only if they are asked for.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Pairs => pairs ??= PairsOf(JsonElement.Parse(json));

    /// <summary>The key of a line, even of one that is broken further on.</summary>
    public static RowKey? Find(ReadOnlySpan<byte> line)
    {
        try
        {
            var reader = new Utf8JsonReader(line);
            if (!MoveToKey(ref reader))
                return null;

            var key = JsonElement.ParseValue(ref reader);
            var canBeEchoed = Utf8.IsValid(JsonMarshal.GetRawUtf8Value(key));
            return canBeEchoed ? new RowKey(key) : null;
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            return null;
        }
    }

    private static bool MoveToKey(ref Utf8JsonReader reader)
    {
        if (!reader.Read() || reader.TokenType != JsonTokenType.StartObject)
            return false;

        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            if (reader.ValueTextEquals(Field))
                return true;
            reader.Skip();
        }
        return false;
    }

    private static KeyValuePair<string, string>[] PairsOf(JsonElement key)
    {
        try
        {
            return key.ValueKind switch
            {
                JsonValueKind.Null => [],
                JsonValueKind.Object => [.. key.EnumerateObject().Select(part => Pair(part.Name, part.Value))],
                _ => [Pair(Field, key)],
            };
        }
        catch (InvalidOperationException)
        {
            // Half a surrogate pair is valid JSON but not text.
            return [new(Field, key.GetRawText())];
        }
    }

    private static KeyValuePair<string, string> Pair(string name, JsonElement value)
    {
        var text = value.ValueKind == JsonValueKind.String ? value.GetString()! : value.GetRawText();
        return new(name, text);
    }

    private sealed class Converter : JsonConverter<RowKey>
    {
        public override RowKey Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            new(JsonElement.ParseValue(ref reader));

        public override void Write(Utf8JsonWriter writer, RowKey value, JsonSerializerOptions options)
        {
            if (value.json is not null)
            {
                writer.WriteRawValue(value.json, skipInputValidation: true);
                return;
            }

            writer.WriteStartObject();
            foreach (var (name, text) in value.Pairs)
                writer.WriteString(name, text);
            writer.WriteEndObject();
        }
    }
}
