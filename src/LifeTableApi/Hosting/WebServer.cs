using System.Net;
using LifeTableApi.Http;
using LifeTableApi.Output;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Extensions.FileProviders;

namespace LifeTableApi.Hosting;

/// <summary>Where the service listens, whom it believes, and what it tells browsers.</summary>
internal static class WebServer
{
    public static readonly string PageFolder = Path.Combine(AppContext.BaseDirectory, "wwwroot");

    private const string PagePolicy =
        "default-src 'self'; img-src 'self' blob: data:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
    private const string SwaggerPolicy = PagePolicy + "; style-src 'self' 'unsafe-inline'";

    // Routes refuse at their own, lower limit. Up to this one the server reads the rest, so that the client gets to see the 413.
    private const long MostBytesDrained = 64 << 20;

    public static WebApplicationBuilder AddWebServer(this WebApplicationBuilder builder)
    {
        var settings = builder.Configuration;
        if (
            (settings["urls"] ?? settings["http_ports"] ?? settings["https_ports"]) is null
            && !settings.GetSection("Kestrel:Endpoints").Exists()
        )
        {
            builder.WebHost.UseUrls("http://localhost:5080");
        }
        builder.WebHost.ConfigureKestrel(kestrel =>
            (kestrel.AddServerHeader, kestrel.Limits.MaxRequestBodySize) = (false, MostBytesDrained)
        );
        builder.Services.ConfigureHttpJsonOptions(options => Json.Configure(options.SerializerOptions));

        var origins = settings.List("Network:CorsOrigins");
        builder.Services.AddCors(cors =>
        {
            if (origins.Length > 0)
            {
                cors.AddDefaultPolicy(policy =>
                    policy
                        .WithOrigins(origins)
                        .AllowAnyMethod()
                        .AllowAnyHeader()
                        .WithExposedHeaders("ETag", "Content-Disposition", "Retry-After")
                );
            }
        });

        var proxies = settings.List("Network:TrustedProxies");
        builder.Services.Configure<ForwardedHeadersOptions>(options =>
        {
            // With no known proxy the middleware would believe anyone.
            options.ForwardedHeaders =
                proxies.Length > 0
                    ? ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto
                    : ForwardedHeaders.None;
            options.KnownProxies.Clear();
            options.KnownIPNetworks.Clear();
            foreach (var proxy in proxies)
            {
                if (proxy.Contains('/'))
                    options.KnownIPNetworks.Add(System.Net.IPNetwork.Parse(proxy));
                else
                    options.KnownProxies.Add(IPAddress.Parse(proxy));
            }
        });
        return builder;
    }

    /// <summary>A setting that is a list, or one bare value.</summary>
    public static string[] List(this IConfiguration settings, string name) =>
        [
            .. settings
                .GetSection(name)
                .GetChildren()
                .Select(item => item.Value)
                .Append(settings[name])
                .OfType<string>()
                .Select(value => value.Trim())
                .Where(value => value.Length > 0),
        ];

    public static void UseSecurityHeaders(this WebApplication app) =>
        app.Use(
            (http, next) =>
            {
                var headers = http.Response.Headers;
                headers.ContentSecurityPolicy = http.Request.Path.StartsWithSegments("/swagger")
                    ? SwaggerPolicy
                    : PagePolicy;
                (headers.XContentTypeOptions, headers.XFrameOptions, headers["Referrer-Policy"]) = (
                    "nosniff",
                    "DENY",
                    "no-referrer"
                );
                if (http.Request.IsHttps)
                    headers.StrictTransportSecurity = "max-age=31536000";
                return next(http);
            }
        );

    public static void UseWorkbench(this WebApplication app)
    {
        var files = new PhysicalFileProvider(PageFolder);
        app.UseDefaultFiles(new DefaultFilesOptions { FileProvider = files });
        app.UseStaticFiles(
            new StaticFileOptions
            {
                FileProvider = files,
                ContentTypeProvider = new FileExtensionContentTypeProvider
                {
                    Mappings = { [".ndjson"] = OutputOptions.Ndjson },
                },

                // Revalidated each time, so that an upgrade never pairs an old script with a new page.
                OnPrepareResponse = file => file.Context.Response.Headers.CacheControl = "no-cache",
            }
        );
    }
}
