using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.JwtBearer;

namespace LifeTableApi.Hosting;

internal static class AccessControlSetup
{
    /// <summary>API keys need nothing set up. Bearer tokens do, where the settings name an issuer.</summary>
    public static WebApplicationBuilder AddAccessControl(this WebApplicationBuilder builder)
    {
        var oidc = builder.Configuration.GetSection("Auth:Oidc");
        var issuer = oidc["Issuer"];
        if (string.IsNullOrEmpty(issuer))
            return builder;

        // Without an audience, a token issued for any other application would open this one.
        var audience = oidc["Audience"];
        if (string.IsNullOrEmpty(audience))
            throw new InvalidOperationException("Auth:Oidc:Issuer needs Auth:Oidc:Audience beside it.");

        var address = new Uri(issuer);
        if (address.Scheme != Uri.UriSchemeHttps && !address.IsLoopback)
            throw new InvalidOperationException("Auth:Oidc:Issuer must be an https address.");

        // The core alone: AddAuthentication also brings a key ring for cookies, which needs a writable home.
        var services = builder.Services;
        services.AddAuthenticationCore();
        services.AddWebEncoders();
        services.AddSingleton<BearerTokens>();
        services.AddSingleton(TimeProvider.System);
        services.AddSingleton<IAuthenticationConfigurationProvider>(new Settings(oidc));

        new AuthenticationBuilder(services).AddJwtBearer(options =>
        {
            options.Authority = issuer;
            options.Audience = audience;
            options.RequireHttpsMetadata = !address.IsLoopback;
            options.MapInboundClaims = false;
            options.BackchannelTimeout = BearerTokens.LongestWaitForIssuer;
            options.Events = new JwtBearerEvents { OnAuthenticationFailed = RefuseToken };
        });
        return builder;
    }

    public static void UseAccessControl(this WebApplication app) =>
        app.Use(new AccessControl(app.Configuration, app.Services.GetService<BearerTokens>()).CheckAsync);

    /// <summary>Whatever a token makes the handler throw is a refusal, not a 500.</summary>
    private static Task RefuseToken(AuthenticationFailedContext context)
    {
        context.Fail(context.Exception);
        return Task.CompletedTask;
    }

    private sealed record Settings(IConfiguration AuthenticationConfiguration) : IAuthenticationConfigurationProvider;
}
