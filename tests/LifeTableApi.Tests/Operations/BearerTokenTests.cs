namespace LifeTableApi.Tests;

public class BearerTokenTests(TokenIssuer issuer, ConfiguredApis apis)
    : IClassFixture<TokenIssuer>,
        IClassFixture<ConfiguredApis>
{
    private const string Audience = "tables";
    private const string WriteScope = "write";

    private TokenIssuer.Token ValidToken =>
        new(SignedWith: issuer.Key, Audience, Scope: $"read {WriteScope}", Expires: DateTime.UtcNow.AddHours(1));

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
    }

    [Fact]
    public async Task A_token_for_another_audience_is_refused()
    {
        var token = ValidToken with { Audience = "other" };

        var answer = await WriteWith(token);

        answer.Expect(401);
    }

    [Fact]
    public async Task An_expired_token_is_refused()
    {
        var token = ValidToken with { Expires = DateTime.UtcNow.AddHours(-1) };

        var answer = await WriteWith(token);

        answer.Expect(401);
    }

    [Fact]
    public async Task A_token_without_the_write_scope_is_forbidden_to_write()
    {
        var token = ValidToken with { Scope = "read" };

        var answer = await WriteWith(token);

        answer.Expect(403, "forbidden");
    }

    private Task<Answer> WriteWith(TokenIssuer.Token token)
    {
        var api = apis.With(
            ("Auth:Oidc:Issuer", issuer.Address),
            ("Auth:Oidc:Audience", Audience),
            ("Auth:Oidc:WriteScope", WriteScope)
        );
        return api.Anonymous.PutTable(StoredTables.UnusedName(), ("Authorization", "Bearer " + issuer.Write(token)));
    }
}
