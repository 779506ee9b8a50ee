using System.Text.Json.Nodes;
using LifeTableApi.Batches;
using LifeTableApi.Calculations;
using LifeTableApi.Hosting;
using LifeTableApi.Http;
using LifeTableApi.Problems;
using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace LifeTableApi.Documentation;

/// <summary>Gives each route its errors, formats, parameters and a working example.</summary>
internal sealed class RouteDetails : IOperationFilter
{
    private static readonly Dictionary<int, (string Code, string Meaning)> Errors = new()
    {
        [400] = ("invalid-request", "The request is malformed or breaks a rule. `errors` lists every fault by field."),
        [401] = ("unauthorized", "A key or token is needed: for writes, or for every route if the service is so set."),
        [403] = ("forbidden", "The token lacks the scope for writing."),
        [404] = ("not-found", "There is no such table, level or route."),
        [409] = ("built-in-table", "The table is built in, and can't be changed."),
        [412] = ("precondition-failed", "The table has changed since the ETag in If-Match."),
        [413] = ("request-too-large", "The request is beyond a size limit: 1 MB, but for batches."),
        [415] = ("unsupported-media-type", "The body is not of a type that this route takes."),
        [422] = (
            "impossible-table",
            "The request is well formed but has no answer. `detail` gives the range that would work."
        ),
        [429] = ("too-many-requests", "Too many requests. Wait as long as Retry-After says."),
        [503] = ("storage-unavailable", "The database, or the temporary folder, is unavailable."),
    };

    public void Apply(OpenApiOperation operation, OperationFilterContext context)
    {
        var metadata = context.ApiDescription.ActionDescriptor.EndpointMetadata;
        var notes = metadata.OfType<Operation>().Any()
            ? new([413, 415, 422, 503], HasFormats: true)
            : metadata.OfType<RouteNotes>().FirstOrDefault() ?? new([]);
        var (name, guarded) = (operation.OperationId!, !metadata.Contains(Access.Open));

        var problem = context.SchemaGenerator.GenerateSchema(typeof(Problem), context.SchemaRepository);
        foreach (var status in notes.Errors.Concat(guarded ? [400, 401, 429] : []).Order())
        {
            var example = new JsonObject
            {
                ["status"] = status,
                ["code"] = Errors[status].Code,
                ["detail"] = "…",
            };
            operation.Responses![$"{status}"] = new OpenApiResponse
            {
                Description = Errors[status].Meaning,
                Content = new Dictionary<string, OpenApiMediaType>
                {
                    ["application/problem+json"] = new() { Schema = problem, Example = example },
                },
            };
        }
        if (guarded)
        {
            operation.Security =
            [
                .. new[] { ApiDocumentation.KeyScheme, ApiDocumentation.TokenScheme }.Select(
                    scheme => new OpenApiSecurityRequirement { [new(scheme, context.Document)] = [] }
                ),
            ];
            if (!metadata.Contains(Access.Writes))
                operation.Security.Add([]);
        }

        operation.Parameters = [.. RouteParameters.Of(name, notes.HasFormats)];
        if (name == "batch")
            DescribeBatch(operation, context);
        else if (name == "preview-file")
            operation.RequestBody = new OpenApiRequestBody { Required = true, Content = FileBodies() };
        else if (operation.RequestBody?.Content?.Values.Single() is { } body)
            body.Example = JsonNode.Parse(Example(name + ".json"));
        if (notes.HasFormats)
        {
            operation.Responses!["200"].Description =
                name == "batch"
                    ? "One line for each table: its result, or a BatchFailure. With `format`, a CSV file or a workbook."
                    : "The result. With `format`, or the matching Accept header, a CSV file, a workbook or a chart.";
        }
    }

    private static string Example(string file) => File.ReadAllText(Path.Combine(Workbench.Folder, "examples", file));

    private static OpenApiSchema Binary(string? description = null) =>
        new()
        {
            Type = JsonSchemaType.String,
            Format = "binary",
            Description = description,
        };

    private static Dictionary<string, OpenApiMediaType> FileBodies() =>
        new()
        {
            [MediaTypes.Csv] = new()
            {
                Schema = new OpenApiSchema { Type = JsonSchemaType.String },
                Example = Example("chile-1970-rates.csv"),
            },
            ["application/octet-stream"] = new() { Schema = Binary() },
        };

    private static void DescribeBatch(OpenApiOperation operation, OperationFilterContext context)
    {
        context.SchemaGenerator.GenerateSchema(typeof(BatchFailure), context.SchemaRepository);
        var parts = new Dictionary<string, IOpenApiSchema>
        {
            ["file"] = Binary("One file with everything."),
            ["deaths"] = Binary("For from-counts, with population: the deaths."),
            ["population"] = Binary("For from-counts, with deaths: the population."),
        };
        operation.RequestBody = new OpenApiRequestBody
        {
            Required = true,
            Content = new Dictionary<string, OpenApiMediaType>(FileBodies())
            {
                [MediaTypes.Ndjson] = new()
                {
                    Schema = new OpenApiSchema { Type = JsonSchemaType.String },
                    Example = Example("batch.ndjson"),
                },
                ["multipart/form-data"] = new()
                {
                    Schema = new OpenApiSchema { Type = JsonSchemaType.Object, Properties = parts },
                },
            },
        };
        operation.Responses!["200"] = new OpenApiResponse
        {
            Content = new Dictionary<string, OpenApiMediaType> { [MediaTypes.Ndjson] = new() { Schema = Binary() } },
        };
    }
}
