using LifeTableApi.Http;
using LifeTableApi.Output;
using LifeTableApi.Requests;

namespace LifeTableApi.Calculations;

internal static class OperationEndpoints
{
    public static RouteGroupBuilder MapOperations(this RouteGroupBuilder api)
    {
        foreach (var operation in Operations.All)
        {
            // A Delegate, since a bare RequestDelegate would be left out of the OpenAPI document.
            Delegate handler = async Task (HttpContext http, CancellationToken _) => await AnswerAsync(operation, http);
            api.MapPost(operation.Route, handler)
                .WithName(operation.Name)
                .WithTags(operation.Tag)
                .WithSummary(operation.Summary)
                .WithDescription(operation.Description)
                .WithMetadata(operation)
                .Accepts(operation.RequestType, "application/json")
                .Produces(StatusCodes.Status200OK, operation.ResultType);
        }
        return api;
    }

    private static async Task AnswerAsync(Operation operation, HttpContext http)
    {
        var output = OutputOptions.From(http.Request);
        output.RequireSuitable(operation);
        var (request, faults) = await RequestReader.ReadAsync<object>(http.Request, operation.RequestType);
        if (((RequestBody)request).Key is not null)
        {
            faults =
            [
                .. faults,
                new(
                    "key",
                    new(
                        $"key belongs on the lines of a batch, not on this route.",
                        $"key va en las líneas de un lote, no en esta ruta."
                    )
                ),
            ];
        }
        var result = await operation.RunAsync((RequestBody)request, faults, Workspace.For(http));
        await ResultWriter.WriteAsync(
            http,
            result,
            output,
            operation.Name,
            operation.ReportKeys,
            operation.ReportColumns
        );
    }
}
