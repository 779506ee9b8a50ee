using System.Security.Claims;
using LifeTableApi.Problems;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.JwtBearer;
using Microsoft.Extensions.Options;
using Microsoft.IdentityModel.Tokens;

namespace LifeTableApi.Hosting;

/// <summary>Checks bearer tokens, and logs why one is refused in words that hold nothing of the token.</summary>
internal sealed partial class BearerTokens(
    IConfiguration settings,
    IOptionsMonitor<JwtBearerOptions> schemes,
    ILogger<BearerTokens> logger
)
{
    public static readonly TimeSpan LongestWaitForIssuer = TimeSpan.FromSeconds(10);

    private const string Scheme = JwtBearerDefaults.AuthenticationScheme;

    private readonly string? writeScope = settings["Auth:Oidc:WriteScope"];

    private JwtBearerOptions Options => schemes.Get(Scheme);

    /// <summary>Null unless the request has a valid token.</summary>
    public async Task<ClaimsPrincipal?> HolderAsync(HttpContext http)
    {
        var authorization = http.Request.Headers.Authorization.ToString();
        if (!authorization.StartsWith(Scheme + " ", StringComparison.OrdinalIgnoreCase))
            return null;

        await RequireIssuersKeysAsync(http.RequestAborted);

        var outcome = await http.AuthenticateAsync(Scheme);
        if (outcome.Succeeded)
            return outcome.Principal;

        LogRefusal(CauseOf(outcome.Failure));
        return null;
    }

    public void RequireWriteScope(ClaimsPrincipal user)
    {
        if (string.IsNullOrEmpty(writeScope) || TokenGrants.Of(user, Options.Audience!).Contains(writeScope))
            return;

        LogRefusal($"it lacks the scope or role {writeScope} (Auth:Oidc:WriteScope)");
        throw new ProblemException(ProblemCode.Forbidden, new HostingMessages.ScopeMissing(writeScope));
    }

    /// <summary>Without the keys the handler would blame the token. Once fetched, they are kept.</summary>
    private async Task RequireIssuersKeysAsync(CancellationToken clientLeft)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(clientLeft);
        patience.CancelAfter(LongestWaitForIssuer);
        try
        {
            await Options.ConfigurationManager!.GetConfigurationAsync(patience.Token).WaitAsync(patience.Token);
        }
        catch (Exception fault) when (!clientLeft.IsCancellationRequested)
        {
            var cause = patience.IsCancellationRequested
                ? "It did not answer in time."
                : fault.GetBaseException().Message;
            LogIssuerOutage(Options.Authority, cause);
            throw new ProblemException(ProblemCode.IssuerUnavailable, new HostingMessages.IssuerOutOfReach());
        }
    }

    /// <summary>The library's own messages may quote the token.</summary>
    private string CauseOf(Exception? failure) =>
        failure switch
        {
            SecurityTokenExpiredException => "it has expired",
            SecurityTokenNotYetValidException => "it is not valid yet; compare this clock with the issuer's",
            SecurityTokenNoExpirationException or SecurityTokenInvalidLifetimeException => "it has no valid lifetime",
            SecurityTokenInvalidAudienceException => $"its audience is not {Options.Audience} (Auth:Oidc:Audience)",
            SecurityTokenInvalidIssuerException => $"its issuer is not {Options.Authority} (Auth:Oidc:Issuer)",
            SecurityTokenSignatureKeyNotFoundException => "its signing key is not among those fetched from the issuer",
            SecurityTokenInvalidSignatureException => "its signature is wrong or missing",
            null or ArgumentException => "it is not a JSON Web Token",
            _ => $"it could not be validated ({failure.GetType().Name})",
        };

    [LoggerMessage(LogLevel.Warning, "A token was refused: {Cause:l}")]
    private partial void LogRefusal(string cause);

    [LoggerMessage(LogLevel.Error, "The keys of the issuer {Issuer:l} could not be fetched: {Cause:l}")]
    private partial void LogIssuerOutage(string? issuer, string cause);
}
