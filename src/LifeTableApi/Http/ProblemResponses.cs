using LifeTableApi.Problems;
using Microsoft.AspNetCore.Connections;

namespace LifeTableApi.Http;

/// <summary>Gives every failure, the framework's own too, the same problem body.</summary>
internal static class ProblemResponses
{
    /// <summary>A limit on work at once can't say when a place will be free.</summary>
    public const int SecondsToWaitIfUnknown = 2;

    private const string SecondsToWaitForStorage = "5";

    public static void UseProblemResponses(this WebApplication app)
    {
        var logger = app.Logger;
        app.Use((http, next) => AnswerFailuresAsync(http, next, logger));
    }

    private static async Task AnswerFailuresAsync(HttpContext http, RequestDelegate next, ILogger logger)
    {
        Exception? failure;
        try
        {
            await next(http);
            failure = http.Response.HasStarted ? null : ForBareStatus(http.Response);
        }
        catch (Exception fault) when (http.RequestAborted.IsCancellationRequested || fault is ConnectionResetException)
        {
            GiveUpOnClient(http);
            return;
        }
        catch (Exception fault) when (!http.Response.HasStarted)
        {
            failure = fault;
        }

        if (failure is not null)
            await SendAsync(Failures.Describe(failure, Audiences.Of(http.Request), logger), http);
    }

    /// <summary>Nobody is left to answer, so the status is only for the log.</summary>
    private static void GiveUpOnClient(HttpContext http)
    {
        if (!http.Response.HasStarted)
            http.Response.StatusCode = StatusCodes.Status499ClientClosedRequest;
        http.Abort();
    }

    private static Task SendAsync(Problem problem, HttpContext http)
    {
        var response = http.Response;
        response.StatusCode = problem.Status;
        response.Headers.ContentDisposition = default;
        if (problem.Status == StatusCodes.Status503ServiceUnavailable)
            response.Headers.RetryAfter = SecondsToWaitForStorage;
        if (problem.Status == StatusCodes.Status429TooManyRequests)
            response.Headers.TryAdd("Retry-After", $"{SecondsToWaitIfUnknown}");

        var traced = problem with { TraceId = problem.TraceId ?? http.TraceIdentifier };
        return response.SendJsonAsync(traced, MediaTypes.Problem);
    }

    /// <summary>Routing refuses with a status and no body.</summary>
    private static ProblemException? ForBareStatus(HttpResponse response) =>
        response.StatusCode switch
        {
            StatusCodes.Status404NotFound => new(ProblemCode.NotFound, new HttpMessages.NoSuchRoute()),
            StatusCodes.Status405MethodNotAllowed => new(
                ProblemCode.MethodNotAllowed,
                new HttpMessages.MethodNotAllowed(response.Headers.Allow.ToString())
            ),
            StatusCodes.Status415UnsupportedMediaType => new(
                ProblemCode.UnsupportedMediaType,
                new HttpMessages.RouteTakesJson()
            ),
            _ => null,
        };
}
