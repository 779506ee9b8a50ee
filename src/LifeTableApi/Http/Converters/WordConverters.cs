using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Http.Converters;

/// <summary>Enums as their listed words only: the built-in converter also takes numbers and "male, female".</summary>
internal sealed class WordConverters : JsonConverterFactory
{
    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsEnum;

    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options)
    {
        var converter = typeof(WordConverter<>).MakeGenericType(typeToConvert);
        return (JsonConverter)Activator.CreateInstance(converter)!;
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
}
