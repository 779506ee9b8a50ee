using System.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace LifeTableApi.Tests;

public class AccessTests
{
    [Fact]
    public async Task With_no_credentials_set_up_writes_say_how_to_turn_them_on()
    {
        using var api = Anonymous(("Auth:ApiKeys:0", ""));
        Assert.Contains(
            "Auth:ApiKeys",
            (await api.Client.Put("ours", "a", ("X-Api-Key", ""))).Expect(401, "writes-disabled").Text
        );
        (await api.Client.Get("reference/tables")).Expect(200);
    }

    [Fact]
    public async Task Any_listed_key_writes_and_no_other()
    {
        using var api = Anonymous(("Auth:ApiKeys:1", "second"));
        (await api.Client.Put("ours")).Expect(401, "unauthorized");
        (await api.Client.Put("ours", "a", ("X-Api-Key", "secon"))).Expect(401, "unauthorized");
        (await api.Client.Put("ours", "a", ("X-Api-Key", "second"))).Expect(201);
        (await api.Client.CallAsync(HttpMethod.Delete, "reference/tables/ours/male")).Expect(401);
    }

    [Fact]
    public async Task One_setting_guards_all_but_the_probes_and_the_pages()
    {
        using var api = Anonymous(("Auth:RequireForAll", "true"));
        foreach (var path in new[] { "reference/tables", "/metrics" })
            (await api.Client.Get(path)).Expect(401);
        foreach (var path in new[] { "projections", "batch/from-rates", "file-previews" })
            (await api.Client.Post(path, "{}")).Expect(401);
        foreach (var path in new[] { "/health/live", "/health/ready", "/", "/swagger/index.html" })
            (await api.Client.Get(path)).Expect(200);
        (await api.Client.Get("reference/tables", ("X-Api-Key", ServiceProcess.Key))).Expect(200);
    }

    [Fact]
    public async Task A_token_must_be_the_issuers_own_current_for_this_audience_and_in_scope()
    {
        RsaSecurityKey key = new(RSA.Create(2048)) { KeyId = "one" },
            forged = new(RSA.Create(2048)) { KeyId = "one" };
        var address = "";
        await using var issuer = await Loopback.StartAsync(app =>
        {
            app.MapGet("/.well-known/openid-configuration", () =>
                new { issuer = address, jwks_uri = address + "/keys" }
            );
            app.MapGet("/keys", () => new
                {
                    keys = new[]
                    {
                        new
                        {
                            kty = "RSA",
                            kid = "one",
                            n = Base64UrlEncoder.Encode(key.Rsa.ExportParameters(false).Modulus),
                            e = "AQAB",
                        },
                    },
                });
        });
        address = issuer.Urls.Single();
        using var api = Anonymous(
            ("Auth:Oidc:Issuer", address),
            ("Auth:Oidc:Audience", "tables"),
            ("Auth:Oidc:WriteScope", "write")
        );

        Task<Answer> Put(SecurityKey signer, string audience = "tables", string scope = "read write", int hours = 1) =>
            api.Client.Put(
                "ours",
                "a",
                (
                    "Authorization",
                    "Bearer "
                        + new JsonWebTokenHandler().CreateToken(
                            new SecurityTokenDescriptor
                            {
                                Issuer = address,
                                Audience = audience,
                                NotBefore = DateTime.UtcNow.AddHours(-2),
                                Expires = DateTime.UtcNow.AddHours(hours),
                                Claims = new Dictionary<string, object> { ["scope"] = scope },
                                SigningCredentials = new(signer, SecurityAlgorithms.RsaSha256),
                            }
                        )
                )
            );

        (await Put(key)).Expect(201);
        (await Put(forged)).Expect(401, "unauthorized");
        (await Put(key, audience: "other")).Expect(401);
        (await Put(key, hours: -1)).Expect(401);
        (await Put(key, scope: "read")).Expect(403, "forbidden");
    }

    [Fact]
    public async Task Past_the_rate_limit_comes_a_429_but_never_for_probes()
    {
        using var api = new Api(("Limits:RequestsPerMinute", "2"));
        for (var i = 0; i < 2; i++)
            (await api.Client.Get("reference/tables/celade-1982/male")).Expect(200);
        Assert.NotNull(
            (await api.Client.Get("reference/tables/celade-1982/male"))
                .Expect(429, "too-many-requests")
                .Response.Headers.RetryAfter
        );
        (await api.Client.Get("/health/live")).Expect(200);
    }

    [Theory]
    [InlineData(null, false)]
    [InlineData("https://other.example", false)]
    [InlineData("https://office.example", true)]
    public async Task Only_a_configured_origin_gets_CORS_and_all_get_security_headers(string? configured, bool allowed)
    {
        using var api = new Api(("Network:CorsOrigins:0", configured));
        var headers = (
            await api.Client.CallAsync(
                HttpMethod.Options,
                "projections",
                null,
                ("Origin", "https://office.example"),
                ("Access-Control-Request-Method", "POST")
            )
        )
            .Response
            .Headers;
        Assert.Equal(allowed, headers.Contains("Access-Control-Allow-Origin"));
        Assert.Equal(["nosniff"], headers.GetValues("X-Content-Type-Options"));
        Assert.StartsWith("default-src 'self'", headers.GetValues("Content-Security-Policy").Single());
    }

    private static Api Anonymous(params (string, string?)[] settings)
    {
        var api = new Api(settings);
        api.Client.DefaultRequestHeaders.Clear();
        return api;
    }
}
