namespace LifeTableApi.Reference;

/// <summary>Takes a bare name for a stored table.</summary>
internal sealed class NameOrTableConverter : JsonConverter<TableReference>
{
    public override TableReference? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType == JsonTokenType.String)
            return new TableReference { Stored = reader.GetString() };
        return JsonSerializer.Deserialize<TableReference>(ref reader, options);
    }

    public override void Write(Utf8JsonWriter writer, TableReference value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(writer, value, options);
}
