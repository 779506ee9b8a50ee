namespace LifeTableApi.Http;

/// <summary>A request's field that takes one number for every age group, or a number for each.</summary>
[JsonConverter(typeof(Converter))]
internal sealed record NumberOrColumn(double?[] Values, bool IsSingle)
{
    private sealed class Converter : JsonConverter<NumberOrColumn>
    {
        public override NumberOrColumn Read(
            ref Utf8JsonReader reader,
            Type typeToConvert,
            JsonSerializerOptions options
        )
        {
            if (reader.TokenType != JsonTokenType.StartArray)
                return new NumberOrColumn([reader.GetDouble()], IsSingle: true);

            var column = JsonSerializer.Deserialize<double?[]>(ref reader, options)!;
            return new NumberOrColumn(column, IsSingle: false);
        }

        public override void Write(Utf8JsonWriter writer, NumberOrColumn value, JsonSerializerOptions options)
        {
            if (value.IsSingle)
                JsonSerializer.Serialize(writer, value.Values[0], options);
            else
                JsonSerializer.Serialize(writer, value.Values, options);
        }
    }
}
