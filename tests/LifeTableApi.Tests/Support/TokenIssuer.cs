using System.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace LifeTableApi.Tests;

/// <summary>A class fixture: a stand-in for an OpenID Connect issuer, on loopback.</summary>
public sealed class TokenIssuer : IAsyncLifetime
{
    private const int KeyBits = 2048;

    private WebApplication? server;

    /// <summary>The key that it signs with, and whose public half it publishes.</summary>
    public RsaSecurityKey Key { get; } = NewKey();

    public string Address => server!.Urls.Single();

    /// <summary>All have the same id, so that only the signature tells them apart.</summary>
    public static RsaSecurityKey NewKey() => new(RSA.Create(KeyBits)) { KeyId = "one" };

    public async Task InitializeAsync() => server = await Loopback.StartAsync(MapDiscovery);

    public async Task DisposeAsync()
    {
        if (server is not null)
            await server.DisposeAsync();
    }

    /// <summary>A token in this issuer's name, valid since two hours ago.</summary>
    public string Write(Token token)
    {
        var descriptor = new SecurityTokenDescriptor
        {
            Issuer = Address,
            Audience = token.Audience,
            NotBefore = DateTime.UtcNow.AddHours(-2),
            Expires = token.Expires,
            Claims = new Dictionary<string, object>(token.OtherClaims) { ["scope"] = token.Scope },
            SigningCredentials = new SigningCredentials(token.SignedWith, SecurityAlgorithms.RsaSha256),
        };
        return new JsonWebTokenHandler().CreateToken(descriptor);
    }

    private void MapDiscovery(WebApplication app)
    {
        app.MapGet("/.well-known/openid-configuration", () => new { issuer = Address, jwks_uri = Address + "/keys" });
        app.MapGet("/keys", () => new { keys = new[] { PublicKey() } });
    }

    /// <summary>As a JSON Web Key (RFC 7517).</summary>
    private Dictionary<string, string> PublicKey()
    {
        var parameters = Key.Rsa.ExportParameters(includePrivateParameters: false);
        return new()
        {
            ["kty"] = "RSA",
            ["kid"] = Key.KeyId,
            ["n"] = Base64UrlEncoder.Encode(parameters.Modulus),
            ["e"] = Base64UrlEncoder.Encode(parameters.Exponent),
        };
    }

    public sealed record Token(SecurityKey SignedWith, string Audience, string Scope, DateTime Expires)
    {
        public Dictionary<string, object> OtherClaims { get; init; } = [];
    }
}
