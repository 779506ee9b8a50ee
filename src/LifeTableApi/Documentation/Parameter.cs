using System.Globalization;
using System.Text.Json.Nodes;
using Microsoft.OpenApi;

namespace LifeTableApi.Documentation;

/// <summary>
/// A route's parameter, for the OpenAPI document: by default an optional text in the query. Handlers read their
/// parameters by hand, in order to refuse unknown ones, so the framework can't list them.
/// </summary>
internal sealed record Parameter(string Name, string Description)
{
    public ParameterLocation In { get; private init; } = ParameterLocation.Query;

    /// <summary>The only words that it takes.</summary>
    public IReadOnlyList<string>? Values { get; init; }

    public bool IsWholeNumber { get; init; }

    /// <summary>For a parameter that is required: a value that works.</summary>
    public string? Example { get; init; }

    public static Parameter InPath(string name, string description, string example) =>
        new(name, description) { In = ParameterLocation.Path, Example = example };

    public static Parameter InHeader(string name, string description) =>
        new(name, description) { In = ParameterLocation.Header };

    public OpenApiParameter ToOpenApi()
    {
        var schema = new OpenApiSchema
        {
            Type = IsWholeNumber ? JsonSchemaType.Integer : JsonSchemaType.String,
            Enum = Values?.Select(AsJson).ToList(),
        };
        return new OpenApiParameter
        {
            Name = Name,
            In = In,
            Description = Description,
            Schema = schema,
            Required = Example is not null,
            Example = Example is null ? null : AsJson(Example),
        };
    }

    private JsonNode AsJson(string value) => IsWholeNumber ? int.Parse(value, CultureInfo.InvariantCulture) : value;
}
