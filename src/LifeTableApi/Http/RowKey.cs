using System.Runtime.InteropServices;

namespace LifeTableApi.Http;

/// <summary>What tells a batch's tables apart: a line's own JSON, echoed byte for byte, or names and texts from a file.</summary>
[JsonConverter(typeof(Converter))]
internal sealed class RowKey
{
    private readonly byte[]? json;
    private IReadOnlyList<KeyValuePair<string, string>>? pairs;

    public RowKey(IReadOnlyList<KeyValuePair<string, string>> pairs) => this.pairs = pairs;

    private RowKey(JsonElement element) => json = JsonMarshal.GetRawUtf8Value(element).ToArray();

    public static RowKey None { get; } = new([]);

    public IReadOnlyList<KeyValuePair<string, string>> Pairs => pairs ??= PairsOf(JsonElement.Parse(json));

    /// <summary>The key of a line, even of one that is broken further on.</summary>
    public static RowKey? Find(ReadOnlySpan<byte> line)
    {
        try
        {
            var reader = new Utf8JsonReader(line);
            if (!reader.Read() || reader.TokenType != JsonTokenType.StartObject)
                return null;
            while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
            {
                if (reader.ValueTextEquals("key"))
                {
                    return
                        JsonElement.ParseValue(ref reader) is var key
                        && System.Text.Unicode.Utf8.IsValid(JsonMarshal.GetRawUtf8Value(key))
                        ? new(key)
                        : null;
                }
                reader.Skip();
            }
            return null;
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            return null;
        }
    }

    private static KeyValuePair<string, string>[] PairsOf(JsonElement key)
    {
        try
        {
            return key.ValueKind switch
            {
                JsonValueKind.Null => [],
                JsonValueKind.Object =>
                [
                    .. key.EnumerateObject().Select(part => KeyValuePair.Create(part.Name, TextOf(part.Value))),
                ],
                _ => [new("key", TextOf(key))],
            };
        }
        catch (InvalidOperationException)
        {
            // Half a surrogate pair is valid JSON but not text.
            return [new("key", key.GetRawText())];
        }

        static string TextOf(JsonElement value) =>
            value.ValueKind == JsonValueKind.String ? value.GetString()! : value.GetRawText();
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
