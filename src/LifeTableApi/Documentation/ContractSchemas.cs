using LifeTableApi.Http;
using LifeTableApi.Requests;
using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace LifeTableApi.Documentation;

/// <summary>Makes the schemas say what the contract is, where the C# types are looser or stricter than it.</summary>
internal sealed class ContractSchemas : ISchemaFilter
{
    // Request columns hold nullable numbers so that a null can be reported by age. Only these may really hold one.
    private static readonly string[] MayHoldNull = ["ax", "n"];

    public void Apply(IOpenApiSchema schema, SchemaFilterContext context)
    {
        if (schema is not OpenApiSchema { Properties: { Count: > 0 } properties } concrete)
            return;
        var info = Json.Options.GetTypeInfo(context.Type);
        if (context.Type.IsAssignableTo(typeof(RequestBody)))
            properties.Remove("key");

        // Results gain fields from release to release, and a generated client must go on reading them.
        if (!context.Type.Name.EndsWith("Request", StringComparison.Ordinal))
            concrete.AdditionalPropertiesAllowed = true;

        foreach (var property in info.Properties)
        {
            if (!properties.TryGetValue(property.Name, out var found) || found is not OpenApiSchema field)
                continue;
            field.ReadOnly = false;
            if (concrete.Required?.Contains(property.Name) == true)
                field.Type &= ~JsonSchemaType.Null;
            var nullable =
                property.PropertyType.IsArray
                && Nullable.GetUnderlyingType(property.PropertyType.GetElementType()!) is not null
                && MayHoldNull.Contains(property.Name);
            for (var items = field.Items as OpenApiSchema; items is not null; items = items.Items as OpenApiSchema)
                items.Type = nullable ? items.Type | JsonSchemaType.Null : items.Type & ~JsonSchemaType.Null;
        }
    }
}
