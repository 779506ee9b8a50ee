namespace LifeTableApi.Features.Inversion;

/// <summary>One growth rate, or one for each group.</summary>
[JsonConverter(typeof(Converter))]
internal sealed record GrowthRates(double?[] Values, bool IsSingle)
{
    /// <summary>The open group's rate is never used, so it may be left out.</summary>
    public double[] ForGroups(int count) =>
        [.. Enumerable.Range(0, count).Select(i => Values[Math.Min(i, Values.Length - 1)] ?? 0)];

    private sealed class Converter : JsonConverter<GrowthRates>
    {
        public override GrowthRates Read(
            ref Utf8JsonReader reader,
            Type typeToConvert,
            JsonSerializerOptions options
        ) =>
            reader.TokenType == JsonTokenType.StartArray
                ? new(JsonSerializer.Deserialize<double?[]>(ref reader, options)!, false)
                : new([reader.GetDouble()], true);

        public override void Write(Utf8JsonWriter writer, GrowthRates value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value.Values, options);
    }
}
