using LifeTableApi.Http;
using Microsoft.AspNetCore.Cors.Infrastructure;

namespace LifeTableApi.Hosting;

/// <summary>Where the service listens, and whose pages may call it.</summary>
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
        builder.Services.ConfigureHttpJsonOptions(options => Json.Configure(options.SerializerOptions));
        builder.Services.AddCors(cors => AllowOrigins(cors, origins));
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
            policy.WithExposedHeaders("ETag", "Location", "Content-Disposition", "Retry-After");
        });
    }
}
