using System.Security.Cryptography;
using System.Text;
using LifeTableApi.Problems;

namespace LifeTableApi.Hosting;

/// <summary>Writes, or all routes if so set, need an API key or a bearer token.</summary>
/// <param name="tokens">Null where no issuer is set up.</param>
internal sealed class AccessControl(IConfiguration settings, BearerTokens? tokens)
{
    public const string KeyHeader = "X-Api-Key";

    // Digests are all one length, so comparing them tells nothing of a key's length either.
    private readonly byte[][] keyDigests = Array.ConvertAll(settings.ListOf("Auth:ApiKeys"), Digest);
    private readonly bool guardsAll = settings.GetValue<bool>("Auth:RequireForAll");

    public async Task CheckAsync(HttpContext http, RequestDelegate next)
    {
        var access = http.GetEndpoint()?.Metadata.GetMetadata<Access>();
        var needsCredentials = access?.IsWrite ?? guardsAll;
        if (needsCredentials && !HasKey(http.Request))
        {
            if (tokens is null)
                throw Challenge(http.Response);

            var user = await tokens.HolderAsync(http) ?? throw Challenge(http.Response);
            if (access == Access.Writes)
                tokens.RequireWriteScope(user);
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

    private ProblemException Challenge(HttpResponse response)
    {
        var takesTokens = tokens is not null;
        response.Headers.WWWAuthenticate = takesTokens ? "Bearer" : "ApiKey";

        var hasCredentials = keyDigests.Length > 0 || takesTokens;
        return hasCredentials
            ? new ProblemException(ProblemCode.Unauthorized, new HostingMessages.CredentialsNeeded(KeyHeader))
            : new ProblemException(ProblemCode.WritesDisabled, new HostingMessages.NoCredentialsSetUp());
    }
}
