namespace LifeTableApi.Reference;

/// <summary>Takes a bare name for a stored table.</summary>
internal sealed class NameOrTableConverter : JsonConverter<TableReference>
{
    public override TableReference? Read(
        ref Utf8JsonReader reader,
        Type typeToConvert,
        JsonSerializerOptions options
    ) =>
        reader.TokenType == JsonTokenType.String
            ? new() { Stored = reader.GetString() }
            : JsonSerializer.Deserialize<TableReference>(ref reader, options);

    public override void Write(Utf8JsonWriter writer, TableReference value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(writer, value, options);
}
