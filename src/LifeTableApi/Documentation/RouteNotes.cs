namespace LifeTableApi.Documentation;

/// <summary>Endpoint metadata for the OpenAPI document.</summary>
/// <param name="Errors">The route's statuses besides the 400, 401 and 429 that any may give.</param>
/// <param name="HasFormats">Whether it can answer as a sheet or a chart.</param>
internal sealed record RouteNotes(int[] Errors, bool HasFormats = false);
