using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace LifeTableApi.Tests;

public class BearerTokenTests(BearerTokenTests.SignedOnService server) : IClassFixture<BearerTokenTests.SignedOnService>
{
    private const string Audience = "tables";
    private const string WriteScope = "write";

    private TokenIssuer.Token ValidToken =>
        new(SignedWith: server.Issuer.Key, Audience, Scope: $"read {WriteScope}", Expires: DateTime.UtcNow.AddHours(1));

    [Fact]
    public async Task A_valid_token_may_write()
    {
        var answer = await WriteWith(ValidToken);

        answer.Expect(201);
    }

    [Fact]
    public async Task A_token_that_the_issuer_did_not_sign_is_refused()
    {
        var token = ValidToken with { SignedWith = TokenIssuer.NewKey() };

        var answer = await WriteWith(token);

        answer.Expect(401, "unauthorized");
        await AssertLogged(answer, "its signature is wrong");
    }

    [Fact]
    public async Task A_token_for_another_audience_is_refused()
    {
        var token = ValidToken with { Audience = "other" };

        var answer = await WriteWith(token);

        answer.Expect(401);
        await AssertLogged(answer, "its audience is not tables");
    }

    [Fact]
    public async Task An_expired_token_is_refused()
    {
        var token = ValidToken with { Expires = DateTime.UtcNow.AddHours(-1) };

        var answer = await WriteWith(token);

        answer.Expect(401);
        await AssertLogged(answer, "it has expired");
    }

    [Fact]
    public async Task A_token_without_the_write_scope_is_forbidden_to_write()
    {
        var token = ValidToken with { Scope = "read" };

        var answer = await WriteWith(token);

        answer.Expect(403, "forbidden");
        await AssertLogged(answer, "it lacks the scope or role write");
    }

    [Fact]
    public async Task A_refused_token_stays_out_of_the_log()
    {
        var answer = await Write(server.Client, "not-a-token-but-a-secret");

        await AssertLogged(answer, "it is not a JSON Web Token");
        Assert.DoesNotContain(server.Service.Log, line => line.Contains("but-a-secret"));
    }

    [Theory]
    [InlineData("realm_access", """{"roles": ["other", "write"]}""", 201)]
    [InlineData("resource_access", """{"tables": {"roles": ["write"]}}""", 201)]
    [InlineData("resource_access", """{"payroll": {"roles": ["write"]}}""", 403)]
    [InlineData("realm_access", """{"roles": 7}""", 403)]
    [InlineData("realm_access", "\"write\"", 403)]
    public async Task A_Keycloak_role_counts_if_it_is_the_realms_or_this_clients(string claim, string json, int status)
    {
        var token = ValidToken with
        {
            Scope = "profile",
            OtherClaims = new() { [claim] = JsonElement.Parse(json) },
        };

        var answer = await WriteWith(token);

        answer.Expect(status);
    }

    [Fact]
    public async Task An_issuer_that_is_down_is_not_blamed_on_the_token()
    {
        await using var down = await Loopback.StartAsync(app => app.Map("{*path}", () => TypedResults.StatusCode(502)));
        using var api = new Api(("Auth:Oidc:Issuer", down.Urls.Single()), ("Auth:Oidc:Audience", Audience));

        var answer = await Write(api.Anonymous, server.Issuer.Write(ValidToken));

        answer.Expect(503, "issuer-unavailable");
    }

    private static Task<Answer> Write(HttpClient client, string token) =>
        client.PutTable(StoredTables.UnusedName(), ("Authorization", "Bearer " + token));

    private Task<Answer> WriteWith(TokenIssuer.Token token) => Write(server.Client, server.Issuer.Write(token));

    private async Task AssertLogged(Answer problem, string cause)
    {
        var lines = await Eventually.Logged(server.Service, (string)problem.Json["traceId"]!);
        Assert.Contains(lines, line => line.Contains(cause));
    }

    /// <summary>A real process and its issuer. Its client sends no key.</summary>
    public sealed class SignedOnService : ProcessFixture
    {
        public TokenIssuer Issuer { get; } = new();

        public override async Task DisposeAsync()
        {
            await base.DisposeAsync();
            await Issuer.DisposeAsync();
        }

        protected override async Task<ServiceProcess> StartAsync()
        {
            await Issuer.InitializeAsync();
            var service = await ServiceProcess.StartAsync(
                Scratch.ConnectionString,
                ("Auth__Oidc__Issuer", Issuer.Address),
                ("Auth__Oidc__Audience", Audience),
                ("Auth__Oidc__WriteScope", WriteScope)
            );
            service.Client.DefaultRequestHeaders.Remove("X-Api-Key");
            return service;
        }
    }
}
