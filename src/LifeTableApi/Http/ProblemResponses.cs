using LifeTableApi.Domain.Messages;
using LifeTableApi.Output;
using LifeTableApi.Problems;
using LifeTableApi.Storage;

namespace LifeTableApi.Http;

/// <summary>Gives every failure, the framework's own too, the same problem body.</summary>
internal static partial class ProblemResponses
{
    public static ProblemException Unexpected =>
        new(
            ProblemCode.InternalError,
            $"The service failed, through no fault of the request. Please report it with the traceId.",
            $"El servicio falló, sin culpa de la solicitud. Por favor, infórmelo con el traceId."
        );

    public static void UseProblemResponses(this WebApplication app) =>
        app.Use(
            async (http, next) =>
            {
                Exception? failure;
                try
                {
                    await next(http);
                    failure = http.Response.HasStarted ? null : ForBareStatus(http);
                }
                catch (Exception fault)
                    when (http.RequestAborted.IsCancellationRequested
                        || fault is Microsoft.AspNetCore.Connections.ConnectionResetException
                    )
                {
                    if (!http.Response.HasStarted)
                        http.Response.StatusCode = StatusCodes.Status499ClientClosedRequest;
                    http.Abort();
                    return;
                }
                catch (Exception fault) when (!http.Response.HasStarted)
                {
                    failure = fault;
                }
                if (failure is null)
                    return;

                var problem = Describe(failure, Languages.Of(http.Request), app.Logger);
                http.Response.StatusCode = problem.Status;
                http.Response.Headers.ContentDisposition = default;
                if (problem.Status == StatusCodes.Status503ServiceUnavailable)
                    http.Response.Headers.RetryAfter = "5";
                await ResultWriter.WriteJsonAsync(
                    http,
                    problem with
                    {
                        TraceId = problem.TraceId ?? http.TraceIdentifier,
                    },
                    "application/problem+json"
                );
            }
        );

    /// <summary>Logs what an operator must see, and nothing of the request's body.</summary>
    public static Problem Describe(Exception failure, Language language, ILogger logger)
    {
        if (failure is StoreUnavailableException)
            LogOutage(logger, failure.Message);
        if (Problem.From(failure, language) is { } known)
            return known;
        LogFailure(logger, failure);
        return Problem.From(Unexpected, language)!;
    }

    private static ProblemException? ForBareStatus(HttpContext http) =>
        http.Response.StatusCode switch
        {
            404 => new(
                ProblemCode.NotFound,
                $"There is no such route. /swagger lists them all.",
                $"No existe esa ruta. /swagger las muestra todas."
            ),
            405 => new(
                ProblemCode.MethodNotAllowed,
                $"This route takes {http.Response.Headers.Allow.ToString()}.",
                $"Esta ruta admite {http.Response.Headers.Allow.ToString()}."
            ),
            415 => new(
                ProblemCode.UnsupportedMediaType,
                $"This route takes JSON: send the header Content-Type: application/json. Files go to /api/v1/batch.",
                $"Esta ruta recibe JSON: envíe la cabecera Content-Type: application/json. Los archivos van a /api/v1/batch."
            ),
            _ => null,
        };

    [LoggerMessage(LogLevel.Error, "The database is unavailable: {Cause}")]
    public static partial void LogOutage(ILogger logger, string cause);

    [LoggerMessage(LogLevel.Error, "A request failed unexpectedly")]
    private static partial void LogFailure(ILogger logger, Exception failure);
}
