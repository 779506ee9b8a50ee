using LifeTableApi.Files.Writing;

namespace LifeTableApi.Http.Converters;

/// <summary>Writes a single number as those of a column are written, which is quicker than the runtime's way.</summary>
internal sealed class NumberConverter : JsonConverter<double>
{
    /// <returns>The bytes that the number takes.</returns>
    public static int Write(double value, Span<byte> text) =>
        double.IsFinite(value)
            ? ShortestNumber.Write(value, text)
            : throw new ArgumentException("A result holds a number that is not finite.", nameof(value));

    public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.GetDouble();

    public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options)
    {
        Span<byte> text = stackalloc byte[ShortestNumber.LongestLength];
        var length = Write(value, text);
        writer.WriteRawValue(text[..length], skipInputValidation: true);
    }
}
