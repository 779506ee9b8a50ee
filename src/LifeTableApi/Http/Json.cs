using System.Text.Encodings.Web;
using System.Text.Json.Serialization.Metadata;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Writing;

namespace LifeTableApi.Http;

internal static class Json
{
    public static JsonSerializerOptions Options { get; } = Configure(new());

    public static JsonWriterOptions WriterOptions { get; } = new() { Encoder = Options.Encoder, SkipValidation = true };

    public static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        options.TypeInfoResolver = new DefaultJsonTypeInfoResolver();
        options.PropertyNamingPolicy = JsonNamingPolicy.CamelCase;

        // Folding case would take a column of Lx for lx.
        options.PropertyNameCaseInsensitive = false;
        options.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow;
        options.AllowDuplicateProperties = false;
        options.NumberHandling = JsonNumberHandling.Strict;
        options.DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull;

        // Answers are never HTML, and "80+" should read as such.
        options.Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping;
        options.Converters.Add(new WordConverters());
        options.Converters.Add(new WholeNumberConverter());
        options.Converters.Add(new ColumnConverter());
        return options;
    }

    /// <summary>Takes only the listed words: the built-in converter also takes numbers and "male, female".</summary>
    private sealed class WordConverters : JsonConverterFactory
    {
        public override bool CanConvert(Type typeToConvert) => typeToConvert.IsEnum;

        public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
            (JsonConverter)Activator.CreateInstance(typeof(WordConverter<>).MakeGenericType(typeToConvert))!;
    }

    private sealed class WordConverter<T> : JsonConverter<T>
        where T : struct, Enum
    {
        private readonly Dictionary<T, string> words = Enum.GetValues<T>()
            .ToDictionary(value => value, value => Words.Of(value));

        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            foreach (var (value, word) in words)
            {
                if (reader.TokenType == JsonTokenType.String && reader.ValueTextEquals(word))
                    return value;
            }
            throw new JsonException();
        }

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WriteStringValue(words[value]);
    }

    /// <summary>R and pandas write the age 5 as 5.0.</summary>
    private sealed class WholeNumberConverter : JsonConverter<int>
    {
        public override int Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.TryGetInt32(out var whole) ? whole
            : reader.GetDouble() is var number && number == (int)number ? (int)number
            : throw new JsonException();

        public override void Write(Utf8JsonWriter writer, int value, JsonSerializerOptions options) =>
            writer.WriteNumberValue(value);
    }

    /// <summary>Writing numbers is most of the cost of a table.</summary>
    private sealed class ColumnConverter : JsonConverter<double[]>
    {
        [ThreadStatic]
        private static byte[]? scratch;

        public override double[] Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            [.. JsonSerializer.Deserialize<List<double>>(ref reader, options)!];

        public override void Write(Utf8JsonWriter writer, double[] value, JsonSerializerOptions options)
        {
            var size = 2 + value.Length * (ShortestNumber.LongestLength + 1);
            if (!(scratch?.Length >= size))
                scratch = new byte[size];
            var text = scratch.AsSpan();
            var length = 0;
            foreach (var number in value)
            {
                if (!double.IsFinite(number))
                    throw new ArgumentException("A result holds a number that is not finite.", nameof(value));
                text[length++] = (byte)',';
                length += ShortestNumber.Write(number, text[length..]);
            }
            length = Math.Max(1, length);
            (text[0], text[length]) = ((byte)'[', (byte)']');
            writer.WriteRawValue(text[..(length + 1)], skipInputValidation: true);
        }
    }
}
