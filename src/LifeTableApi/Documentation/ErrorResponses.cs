using System.Text.Json.Nodes;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Hosting;
using LifeTableApi.Http;
using LifeTableApi.Problems;
using LifeTableApi.Validation;
using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace LifeTableApi.Documentation;

/// <summary>What each error status means, with one of its codes as an example.</summary>
internal static class ErrorResponses
{
    private static readonly Dictionary<int, (string Code, string Meaning)> ByStatus = new()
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
        [503] = (
            "storage-unavailable",
            "The database or the temporary folder is unavailable (`storage-unavailable`), "
                + "or a token can't be checked because its issuer is out of reach (`issuer-unavailable`). Try again later."
        ),
    };

    public static OpenApiResponse For(int status, OperationFilterContext context)
    {
        var (code, meaning) = ByStatus[status];
        var body = new OpenApiMediaType
        {
            Schema = context.SchemaGenerator.GenerateSchema(typeof(Problem), context.SchemaRepository),
            Example = new JsonObject
            {
                ["status"] = status,
                ["code"] = code,
                ["detail"] = SampleDetail(status)?.In(Language.English) ?? meaning.Replace("`", ""),
            },
        };
        return new OpenApiResponse
        {
            Description = meaning,
            Content = new Dictionary<string, OpenApiMediaType> { [MediaTypes.Problem] = body },
        };
    }

    /// <summary>Null where only a feature has the words.</summary>
    private static Message? SampleDetail(int status) =>
        status switch
        {
            400 => new FieldMessages.Missing("age"),
            401 => new HostingMessages.CredentialsNeeded(AccessControl.KeyHeader),
            403 => new HostingMessages.ScopeMissing("tables.write"),
            404 => new HttpMessages.NoSuchRoute(),
            413 => new ProblemMessages.BodyTooLarge(),
            415 => new HttpMessages.RouteTakesJson(),
            503 => new ProblemMessages.DatabaseUnavailable(),
            _ => null,
        };
}
