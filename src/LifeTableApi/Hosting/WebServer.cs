using System.Net.Sockets;
using LifeTableApi.Http;
using Microsoft.AspNetCore.Cors.Infrastructure;

namespace LifeTableApi.Hosting;

/// <summary>Where the service listens, and whose pages may call it.</summary>
internal static class WebServer
{
    public const string DefaultPort = "5080";

    public const string ProbesPath = "/health";

    private const string DefaultAddress = $"http://localhost:{DefaultPort}";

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
        if (NamedAddress(settings) is null)
            builder.WebHost.UseUrls(DefaultAddress);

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

    /// <summary>The addresses or ports to listen on, as the settings give them.</summary>
    public static string AddressIn(IConfiguration settings) => NamedAddress(settings) ?? DefaultAddress;

    /// <summary>
    /// Whether a start failed because its port is taken or forbidden, or its address is not this host's.
    /// </summary>
    public static bool CouldNotListen(Exception? fault) =>
        fault switch
        {
            // localhost is two addresses, and the server reports the faults of both.
            IOException { InnerException: AggregateException both } => both.InnerExceptions.All(CouldNotListen),
            _ => fault?.GetBaseException() is SocketException,
        };

    private static string? NamedAddress(IConfiguration settings)
    {
        var endpoints = settings.GetSection("Kestrel:Endpoints").GetChildren().ToList();
        if (endpoints.Count > 0)
            return string.Join(';', endpoints.Select(endpoint => endpoint["Url"]));

        return settings["urls"] ?? settings["http_ports"] ?? settings["https_ports"];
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
