using System.Text.Json.Nodes;
using LifeTableApi.Hosting;
using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace LifeTableApi.Documentation;

/// <summary>
/// Gives each route its errors, credentials, parameters and a working example, from its <see cref="RouteNotes"/>.
/// </summary>
internal sealed class RouteDetails : IOperationFilter
{
    // The 503 is for a token whose issuer is out of reach.
    private static readonly int[] ErrorsOfGuardedRoutes = [400, 401, 429, 503];

    public void Apply(OpenApiOperation operation, OperationFilterContext context)
    {
        var metadata = context.ApiDescription.ActionDescriptor.EndpointMetadata;
        var notes = metadata.OfType<RouteNotes>().FirstOrDefault() ?? new RouteNotes();
        var isGuarded = !metadata.Contains(Access.Open);

        var errors = isGuarded ? notes.Errors.Union(ErrorsOfGuardedRoutes) : notes.Errors;
        foreach (var status in errors.Order())
            operation.Responses![$"{status}"] = ErrorResponses.For(status, context);

        if (isGuarded)
            operation.Security = SecuritySchemes.Ways(context.Document, areOptional: !metadata.Contains(Access.Writes));

        operation.Parameters = [.. notes.Parameters.Select(parameter => parameter.ToOpenApi())];

        if (notes.DescribeBodies is not null)
            notes.DescribeBodies(operation, context);
        else if (operation.RequestBody?.Content?.Values.Single() is { } body)
            body.Example = JsonNode.Parse(Workbench.Example($"{operation.OperationId}.json"));

        if (notes.Result is not null)
            operation.Responses!["200"].Description = notes.Result;
    }
}
