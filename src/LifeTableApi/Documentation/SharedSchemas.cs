using LifeTableApi.Http;
using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace LifeTableApi.Documentation;

/// <summary>
/// Composes the one schema of a record that is <see cref="SharedByFeaturesAttribute">shared by features</see>.
/// Several shares may have a field of the same name, so long as it has the same type in all.
/// </summary>
internal sealed class SharedSchemas : ISchemaFilter
{
    public void Apply(IOpenApiSchema schema, SchemaFilterContext context)
    {
        var isShared = context.Type.IsDefined(typeof(SharedByFeaturesAttribute), inherit: false);
        if (!isShared || schema is not OpenApiSchema { Properties: { Count: > 0 } fields })
            return;

        RequireOneTypeForEachName(context.Type);
        foreach (var share in FeatureShares.Of(context.Type))
        {
            foreach (var (name, field) in FieldsOf(share, context))
            {
                if (fields.TryGetValue(name, out var known))
                    known.Description = Joined(known.Description, field.Description);
                else
                    fields[name] = Optional((OpenApiSchema)field);
            }
        }
    }

    private static void RequireOneTypeForEachName(Type shared)
    {
        var properties = FeatureShares.Of(shared).SelectMany(share => Json.ContractOf(share).Properties);
        foreach (var namesakes in properties.GroupBy(property => property.Name))
        {
            var types = namesakes.Select(property => Json.ContractOf(property.PropertyType).Type);
            if (types.Distinct().Count() > 1)
                throw new InvalidOperationException($"The shares of {shared.Name} give {namesakes.Key} two types.");
        }
    }

    /// <summary>The share's own schema is only borrowed: it must not stay in the document.</summary>
    private static IDictionary<string, IOpenApiSchema> FieldsOf(Type share, SchemaFilterContext context)
    {
        var repository = context.SchemaRepository;
        var reference = (OpenApiSchemaReference)context.SchemaGenerator.GenerateSchema(share, repository);
        repository.Schemas.Remove(reference.Reference.Id!, out var schema);
        return schema!.Properties!;
    }

    /// <summary>What one share always has, the others lack.</summary>
    private static OpenApiSchema Optional(OpenApiSchema field)
    {
        field.Type = field.Type.GetValueOrDefault() | JsonSchemaType.Null;
        return field;
    }

    /// <summary>A share that means something else by a field adds its own sentence.</summary>
    private static string? Joined(string? known, string? added)
    {
        if (known is null || added is null)
            return known ?? added;
        return known.Contains(added, StringComparison.Ordinal) ? known : $"{known} {added}";
    }
}
