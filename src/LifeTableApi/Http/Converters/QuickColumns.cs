using System.Runtime.InteropServices;
using System.Text.Json.Serialization.Metadata;

namespace LifeTableApi.Http.Converters;

/// <summary>
/// Reads and writes columns of ages and of given values in one loop each, where the serializer goes through several
/// layers for every value. They are set on fields, so that the types themselves still describe themselves as lists.
/// </summary>
internal static class QuickColumns
{
    private static readonly Dictionary<Type, JsonConverter> Converters = new()
    {
        [typeof(int[])] = new Ages(),
        [typeof(int?[])] = new AgesWithGaps(),
        [typeof(double?[])] = new ValuesWithGaps(),
    };

    public static void Use(JsonTypeInfo contract)
    {
        foreach (var field in contract.Properties)
            field.CustomConverter ??= Converters.GetValueOrDefault(field.PropertyType);
    }

    private abstract class Column<T> : JsonConverter<T[]>
    {
        // Enough for a table in single years. A longer list is not kept for the next column.
        private const int MostKept = 256;

        [ThreadStatic]
        private static List<T>? scratch;

        public sealed override T[] Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            if (reader.TokenType != JsonTokenType.StartArray)
                throw new JsonException();

            var values = scratch ?? [];
            scratch = null;
            values.Clear();
            while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
                values.Add(ReadOne(ref reader));

            if (values.Count <= MostKept)
                scratch = values;
            return CollectionsMarshal.AsSpan(values).ToArray();
        }

        public sealed override void Write(Utf8JsonWriter writer, T[] column, JsonSerializerOptions options)
        {
            writer.WriteStartArray();
            foreach (var value in column)
                WriteOne(writer, value);
            writer.WriteEndArray();
        }

        protected abstract T ReadOne(ref Utf8JsonReader reader);

        protected abstract void WriteOne(Utf8JsonWriter writer, T value);
    }

    private sealed class Ages : Column<int>
    {
        protected override int ReadOne(ref Utf8JsonReader reader) => WholeNumberConverter.From(ref reader);

        protected override void WriteOne(Utf8JsonWriter writer, int value) => writer.WriteNumberValue(value);
    }

    private sealed class AgesWithGaps : Column<int?>
    {
        protected override int? ReadOne(ref Utf8JsonReader reader) =>
            reader.TokenType == JsonTokenType.Null ? null : WholeNumberConverter.From(ref reader);

        protected override void WriteOne(Utf8JsonWriter writer, int? value)
        {
            if (value is { } age)
                writer.WriteNumberValue(age);
            else
                writer.WriteNullValue();
        }
    }

    private sealed class ValuesWithGaps : Column<double?>
    {
        protected override double? ReadOne(ref Utf8JsonReader reader) =>
            reader.TokenType == JsonTokenType.Null ? null : reader.GetDouble();

        protected override void WriteOne(Utf8JsonWriter writer, double? value)
        {
            if (value is { } number)
                writer.WriteNumberValue(number);
            else
                writer.WriteNullValue();
        }
    }
}
