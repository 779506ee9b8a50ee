using System.Security.Claims;
using System.Security.Cryptography;
using System.Text;
using LifeTableApi.Problems;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.JwtBearer;

namespace LifeTableApi.Hosting;

/// <summary>Writes, or all routes if so set, need an API key or a bearer token.</summary>
internal sealed class AccessControl(IConfiguration settings)
{
    public const string KeyHeader = "X-Api-Key";

    // Digests are all one length, so comparing them tells nothing of a key's length either.
    private readonly byte[][] keyDigests = Array.ConvertAll(settings.List("Auth:ApiKeys"), Digest);
    private readonly bool takesTokens = !string.IsNullOrEmpty(settings["Auth:Oidc:Issuer"]);
    private readonly bool guardsAll = settings.GetValue<bool>("Auth:RequireForAll");
    private readonly string? writeScope = settings["Auth:Oidc:WriteScope"];

    /// <summary>Endpoint metadata: the route changes stored data.</summary>
    public static Access Writes { get; } = new(IsWrite: true);

    /// <summary>Endpoint metadata: the route never asks for credentials.</summary>
    public static Access Open { get; } = new(IsWrite: false);

    public async Task CheckAsync(HttpContext http, RequestDelegate next)
    {
        var access = http.GetEndpoint()?.Metadata.GetMetadata<Access>();
        if ((access?.IsWrite ?? guardsAll) && !HasKey(http.Request))
            await RequireTokenAsync(http, access == Writes);
        await next(http);
    }

    private static byte[] Digest(string key) => SHA256.HashData(Encoding.UTF8.GetBytes(key));

    private static bool Grants(ClaimsPrincipal user, string scope) =>
        user.Claims.Any(claim => claim.Type is "scope" or "scp" or "roles" && claim.Value.Split(' ').Contains(scope));

    private bool HasKey(HttpRequest request)
    {
        var (given, found) = (Digest(request.Headers[KeyHeader].ToString()), false);
        foreach (var digest in keyDigests)
            found |= CryptographicOperations.FixedTimeEquals(digest, given);
        return found;
    }

    private async Task RequireTokenAsync(HttpContext http, bool isWrite)
    {
        if (
            takesTokens
            && await http.AuthenticateAsync(JwtBearerDefaults.AuthenticationScheme)
                is { Succeeded: true, Principal: var user }
        )
        {
            if (!isWrite || string.IsNullOrEmpty(writeScope) || Grants(user, writeScope))
                return;
            throw new ProblemException(
                ProblemCode.Forbidden,
                $"The token is valid, but writing needs the scope '{writeScope}'.",
                $"El token es válido, pero para escribir hace falta el ámbito '{writeScope}'."
            );
        }

        http.Response.Headers.WWWAuthenticate = takesTokens ? "Bearer" : "ApiKey";
        throw keyDigests.Length > 0 || takesTokens
            ? new ProblemException(
                ProblemCode.Unauthorized,
                $"This route needs a valid key in the header {KeyHeader}, or a bearer token where an issuer is set up.",
                $"Esta ruta necesita una clave válida en la cabecera {KeyHeader}, o un token de portador si hay un emisor configurado."
            )
            : new ProblemException(
                ProblemCode.WritesDisabled,
                $"This route is off until the service has credentials. Set Auth:ApiKeys (in the environment, Auth__ApiKeys__0) or Auth:Oidc:Issuer, and restart it.",
                $"Esta ruta está desactivada hasta que el servicio tenga credenciales. Fije Auth:ApiKeys (en el entorno, Auth__ApiKeys__0) o Auth:Oidc:Issuer, y reinícielo."
            );
    }

    internal sealed record Access(bool IsWrite);
}
