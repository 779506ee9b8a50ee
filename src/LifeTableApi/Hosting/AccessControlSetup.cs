using Microsoft.AspNetCore.Authentication;

namespace LifeTableApi.Hosting;

internal static class AccessControlSetup
{
    public static WebApplicationBuilder AddAccessControl(this WebApplicationBuilder builder)
    {
        var oidc = builder.Configuration.GetSection("Auth:Oidc");
        if (string.IsNullOrEmpty(oidc["Issuer"]))
            return builder;

        // Without an audience, a token issued for any other application would open this one.
        var audience = oidc["Audience"] is { Length: > 0 } given
            ? given
            : throw new InvalidOperationException("Auth:Oidc:Issuer needs Auth:Oidc:Audience beside it.");
        var issuer = new Uri(oidc["Issuer"]!);
        if (issuer.Scheme != Uri.UriSchemeHttps && !issuer.IsLoopback)
            throw new InvalidOperationException("Auth:Oidc:Issuer must be an https address.");

        // The core alone: AddAuthentication also brings a key ring for cookies, which needs a writable home.
        builder
            .Services.AddAuthenticationCore()
            .AddWebEncoders()
            .AddSingleton(TimeProvider.System)
            .AddSingleton<IAuthenticationConfigurationProvider>(new Settings(oidc));
        new AuthenticationBuilder(builder.Services).AddJwtBearer(options =>
        {
            (options.Authority, options.Audience, options.RequireHttpsMetadata, options.MapInboundClaims) = (
                oidc["Issuer"],
                audience,
                !issuer.IsLoopback,
                false
            );
            options.BackchannelTimeout = TimeSpan.FromSeconds(10);
            options.Events = new()
            {
                // An issuer that can't be reached is a 401, not a 500.
                OnAuthenticationFailed = context =>
                {
                    context.Fail(context.Exception);
                    return Task.CompletedTask;
                },
            };
        });
        return builder;
    }

    public static void UseAccessControl(this WebApplication app) =>
        app.Use(new AccessControl(app.Configuration).CheckAsync);

    private sealed record Settings(IConfiguration AuthenticationConfiguration) : IAuthenticationConfigurationProvider;
}
