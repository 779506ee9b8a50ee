using LifeTableApi.Hosting;
using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace LifeTableApi.Documentation;

/// <summary>The two kinds of credentials, for Swagger UI's Authorize button.</summary>
internal static class SecuritySchemes
{
    private const string Key = "ApiKey";
    private const string Token = "Bearer";

    public static void Define(SwaggerGenOptions swagger)
    {
        var key = new OpenApiSecurityScheme
        {
            Type = SecuritySchemeType.ApiKey,
            In = ParameterLocation.Header,
            Name = AccessControl.KeyHeader,
            Description = "One of the keys in the setting Auth:ApiKeys.",
        };
        var token = new OpenApiSecurityScheme
        {
            Type = SecuritySchemeType.Http,
            Scheme = "bearer",
            Description = "An access token from the issuer in the setting Auth:Oidc:Issuer.",
        };
        swagger.AddSecurityDefinition(Key, key);
        swagger.AddSecurityDefinition(Token, token);
    }

    /// <summary>
    /// The ways into a route, any one of which will do. OpenAPI writes "no credentials" as an empty one.
    /// </summary>
    public static List<OpenApiSecurityRequirement> Ways(OpenApiDocument document, bool areOptional)
    {
        List<OpenApiSecurityRequirement> ways = [By(Key, document), By(Token, document)];
        if (areOptional)
            ways.Add([]);
        return ways;
    }

    private static OpenApiSecurityRequirement By(string scheme, OpenApiDocument document) =>
        new() { [new OpenApiSecuritySchemeReference(scheme, document)] = [] };
}
