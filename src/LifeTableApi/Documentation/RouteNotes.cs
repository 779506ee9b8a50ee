using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace LifeTableApi.Documentation;

/// <summary>Endpoint metadata: what a route tells the OpenAPI document, beyond what the framework finds.</summary>
internal sealed record RouteNotes
{
    /// <summary>The route's statuses besides the 400, 401, 429 and 503 that any may give.</summary>
    public IReadOnlyList<int> Errors { get; init; } = [];

    public IReadOnlyList<Parameter> Parameters { get; init; } = [];

    /// <summary>The description of its 200, where "OK" doesn't say enough.</summary>
    public string? Result { get; init; }

    /// <summary>
    /// For a body that is not JSON. One that is gets the file in examples/ that has the route's name.
    /// </summary>
    public Action<OpenApiOperation, OperationFilterContext>? DescribeBodies { get; init; }
}
