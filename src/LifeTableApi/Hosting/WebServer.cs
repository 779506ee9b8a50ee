using System.Net;
using LifeTableApi.Http;
using Microsoft.AspNetCore.Cors.Infrastructure;
using Microsoft.AspNetCore.HttpOverrides;

namespace LifeTableApi.Hosting;

/// <summary>Where the service listens, and whom it believes.</summary>
internal static class WebServer
{
    public const string DefaultPort = "5080";

    public const string ProbesPath = "/health";

    // Routes refuse at their own, lower limit.
    // Up to this one the server reads the rest, so that the client gets to see the 413.
    private const long MostBytesDrained = 64 << 20;

    /// <summary>Settings are read from beside the program, whichever folder it is run from.</summary>
    public static WebApplicationBuilder CreateBuilder(string[] args) =>
        WebApplication.CreateBuilder(
            new WebApplicationOptions { Args = args, ContentRootPath = AppContext.BaseDirectory }
        );

    public static WebApplicationBuilder AddWebServer(this WebApplicationBuilder builder)
    {
        var settings = builder.Configuration;
        if (!NamesAnAddress(settings))
            builder.WebHost.UseUrls($"http://localhost:{DefaultPort}");

        builder.WebHost.ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = MostBytesDrained;
        });

        var origins = settings.ListOf("Network:CorsOrigins");
        var proxies = settings.ListOf("Network:TrustedProxies");
        builder.Services.ConfigureHttpJsonOptions(options => Json.Configure(options.SerializerOptions));
        builder.Services.AddCors(cors => AllowOrigins(cors, origins));
        builder.Services.Configure<ForwardedHeadersOptions>(options => TrustProxies(options, proxies));
        return builder;
    }

    private static bool NamesAnAddress(ConfigurationManager settings)
    {
        var address = settings["urls"] ?? settings["http_ports"] ?? settings["https_ports"];
        return address is not null || settings.GetSection("Kestrel:Endpoints").Exists();
    }

    private static void AllowOrigins(CorsOptions cors, string[] origins)
    {
        if (origins.Length == 0)
            return;

        cors.AddDefaultPolicy(policy =>
        {
            policy.WithOrigins(origins).AllowAnyMethod().AllowAnyHeader();
            policy.WithExposedHeaders("ETag", "Content-Disposition", "Retry-After");
        });
    }

    /// <param name="proxies">Addresses, or networks such as 10.0.0.0/8.</param>
    private static void TrustProxies(ForwardedHeadersOptions options, string[] proxies)
    {
        // With no known proxy the middleware would believe anyone.
        const ForwardedHeaders clientAndScheme = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto;
        options.ForwardedHeaders = proxies.Length > 0 ? clientAndScheme : ForwardedHeaders.None;

        options.KnownProxies.Clear();
        options.KnownIPNetworks.Clear();
        foreach (var proxy in proxies)
        {
            if (proxy.Contains('/'))
                options.KnownIPNetworks.Add(System.Net.IPNetwork.Parse(proxy));
            else
                options.KnownProxies.Add(IPAddress.Parse(proxy));
        }
    }
}
