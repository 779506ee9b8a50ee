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
    private readonly byte[][] keyDigests = Array.ConvertAll(settings.ListOf("Auth:ApiKeys"), Digest);
    private readonly bool takesTokens = !string.IsNullOrEmpty(settings["Auth:Oidc:Issuer"]);
    private readonly bool guardsAll = settings.GetValue<bool>("Auth:RequireForAll");
    private readonly string? writeScope = settings["Auth:Oidc:WriteScope"];

    public async Task CheckAsync(HttpContext http, RequestDelegate next)
    {
        var access = http.GetEndpoint()?.Metadata.GetMetadata<Access>();
        var needsCredentials = access?.IsWrite ?? guardsAll;
        if (needsCredentials && !HasKey(http.Request))
        {
            var user = await TokenHolderAsync(http) ?? throw Challenge(http.Response);
            if (access == Access.Writes)
                RequireWriteScope(user);
        }
        await next(http);
    }

    private static byte[] Digest(string key) => SHA256.HashData(Encoding.UTF8.GetBytes(key));

    private bool HasKey(HttpRequest request)
    {
        var given = Digest(request.Headers[KeyHeader].ToString());

        // Every key is compared, so that the time taken doesn't say which one matched.
        var found = false;
        foreach (var digest in keyDigests)
            found |= CryptographicOperations.FixedTimeEquals(digest, given);
        return found;
    }

    /// <summary>Null unless the request has a valid token.</summary>
    private async Task<ClaimsPrincipal?> TokenHolderAsync(HttpContext http)
    {
        if (!takesTokens)
            return null;

        var outcome = await http.AuthenticateAsync(JwtBearerDefaults.AuthenticationScheme);
        return outcome.Succeeded ? outcome.Principal : null;
    }

    private void RequireWriteScope(ClaimsPrincipal user)
    {
        if (string.IsNullOrEmpty(writeScope))
            return;

        // Issuers differ in the claim that holds the grants.
        var granted = user
            .Claims.Where(claim => claim.Type is "scope" or "scp" or "roles")
            .SelectMany(claim => claim.Value.Split(' '));
        if (!granted.Contains(writeScope))
            throw new ProblemException(ProblemCode.Forbidden, new HostingMessages.ScopeMissing(writeScope));
    }

    private ProblemException Challenge(HttpResponse response)
    {
        response.Headers.WWWAuthenticate = takesTokens ? "Bearer" : "ApiKey";

        var hasCredentials = keyDigests.Length > 0 || takesTokens;
        return hasCredentials
            ? new ProblemException(ProblemCode.Unauthorized, new HostingMessages.CredentialsNeeded(KeyHeader))
            : new ProblemException(ProblemCode.WritesDisabled, new HostingMessages.NoCredentialsSetUp());
    }
}
