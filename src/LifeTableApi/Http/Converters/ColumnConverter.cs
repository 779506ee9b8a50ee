using LifeTableApi.Files.Writing;

namespace LifeTableApi.Http.Converters;

/// <summary>Writes a column of numbers in one piece, since writing numbers is most of the cost of a table.</summary>
internal sealed class ColumnConverter : JsonConverter<double[]>
{
    [ThreadStatic]
    private static byte[]? scratch;

    public override double[] Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        [.. JsonSerializer.Deserialize<List<double>>(ref reader, options)!];

    public override void Write(Utf8JsonWriter writer, double[] value, JsonSerializerOptions options)
    {
        var text = RoomFor(value.Length);
        var length = 0;

        text[length++] = (byte)'[';
        for (var i = 0; i < value.Length; i++)
        {
            if (i > 0)
                text[length++] = (byte)',';
            length += NumberConverter.Write(value[i], text[length..]);
        }
        text[length++] = (byte)']';

        writer.WriteRawValue(text[..length], skipInputValidation: true);
    }

    private static Span<byte> RoomFor(int numbers)
    {
        var size = "[]".Length + numbers * (ShortestNumber.LongestLength + ",".Length);
        if (scratch is null || scratch.Length < size)
            scratch = new byte[size];
        return scratch;
    }
}
