namespace LifeTableApi.Http.Converters;

/// <summary>R and pandas write the age 5 as 5.0.</summary>
internal sealed class WholeNumberConverter : JsonConverter<int>
{
    public override int Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        From(ref reader);

    public static int From(ref Utf8JsonReader reader)
    {
        if (reader.TryGetInt32(out var whole))
            return whole;

        var number = reader.GetDouble();
        if (number != (int)number)
            throw new JsonException();
        return (int)number;
    }

    public override void Write(Utf8JsonWriter writer, int value, JsonSerializerOptions options) =>
        writer.WriteNumberValue(value);
}
