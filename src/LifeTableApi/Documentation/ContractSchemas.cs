using System.Text.Json.Serialization.Metadata;
using LifeTableApi.Http;
using LifeTableApi.Requests;
using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace LifeTableApi.Documentation;

/// <summary>Makes the schemas say what the contract is, where the C# types are looser or stricter than it.</summary>
internal sealed class ContractSchemas : ISchemaFilter
{
    public void Apply(IOpenApiSchema schema, SchemaFilterContext context)
    {
        if (schema is not OpenApiSchema concrete)
            return;

        // A comment is wrapped for the reader of the code.
        concrete.Description = concrete.Description?.ReplaceLineEndings(" ");

        if (concrete.Properties is { Count: > 0 } fields)
            CorrectObject(concrete, fields, context.Type);
    }

    private static void CorrectObject(OpenApiSchema schema, IDictionary<string, IOpenApiSchema> fields, Type type)
    {
        // Only a line of a batch has a key, and no schema describes a line.
        if (type.IsAssignableTo(typeof(RequestBody)))
            fields.Remove(RowKey.Field);

        // Results gain fields from release to release, and a generated client must go on reading them.
        if (!type.Name.EndsWith("Request", StringComparison.Ordinal))
            schema.AdditionalPropertiesAllowed = true;

        foreach (var property in Json.ContractOf(type).Properties)
        {
            if (!fields.TryGetValue(property.Name, out var found) || found is not OpenApiSchema field)
                continue;

            field.ReadOnly = false;
            if (schema.Required?.Contains(property.Name) == true)
                field.Type &= ~JsonSchemaType.Null;
            CorrectItems(field, MayHoldNull(property));
        }
    }

    private static bool MayHoldNull(JsonPropertyInfo property) =>
        property.AttributeProvider?.IsDefined(typeof(MayHoldNullAttribute), inherit: true) == true;

    private static void CorrectItems(OpenApiSchema list, bool mayHoldNull)
    {
        if (list.Items is not OpenApiSchema items)
            return;

        if (mayHoldNull)
            items.Type |= JsonSchemaType.Null;
        else
            items.Type &= ~JsonSchemaType.Null;

        // A series is a list of lists.
        CorrectItems(items, mayHoldNull);
    }
}
