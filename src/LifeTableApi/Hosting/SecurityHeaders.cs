namespace LifeTableApi.Hosting;

/// <summary>What the service tells browsers not to do.</summary>
internal static class SecurityHeaders
{
    private const string PagePolicy =
        "default-src 'self'; img-src 'self' blob: data:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    private const string SwaggerPolicy = PagePolicy + "; style-src 'self' 'unsafe-inline'";

    private const string HttpsForAYear = "max-age=31536000";

    public static void UseSecurityHeaders(this WebApplication app) => app.Use(AddHeaders);

    private static Task AddHeaders(HttpContext http, RequestDelegate next)
    {
        var isSwagger = http.Request.Path.StartsWithSegments("/swagger");

        var headers = http.Response.Headers;
        headers.ContentSecurityPolicy = isSwagger ? SwaggerPolicy : PagePolicy;
        headers.XContentTypeOptions = "nosniff";
        headers.XFrameOptions = "DENY";
        headers["Referrer-Policy"] = "no-referrer";
        if (http.Request.IsHttps)
            headers.StrictTransportSecurity = HttpsForAYear;
        return next(http);
    }
}
