using System.Net;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.HttpOverrides;

namespace LifeTableApi.Hosting;

/// <summary>
/// Recovers what the client asked of the proxies in front: its address, its scheme, and the path's prefix.
/// </summary>
internal static partial class Proxies
{
    private const string PrefixSetting = "Network:PathPrefix";
    private const string PrefixHeader = "X-Forwarded-Prefix";

    /// <summary>A prefix such as /api or /health must not be taken off these a second time.</summary>
    private static readonly PathString[] OwnPaths =
    [
        "/api/v1",
        WebServer.ProbesPath + "/live",
        WebServer.ProbesPath + "/ready",
    ];

    public static WebApplicationBuilder AddProxies(this WebApplicationBuilder builder)
    {
        var proxies = builder.Configuration.ListOf("Network:TrustedProxies");
        builder.Services.Configure<ForwardedHeadersOptions>(options => Trust(options, proxies));
        return builder;
    }

    public static void UseProxies(this WebApplication app)
    {
        var setPrefix = PrefixFrom(app.Configuration);
        app.Use(IgnoreOddPrefix);
        app.UseForwardedHeaders();
        app.Use((http, next) => ApplyPrefix(http, next, setPrefix));
    }

    /// <param name="proxies">Addresses, or networks such as 10.0.0.0/8.</param>
    private static void Trust(ForwardedHeadersOptions options, string[] proxies)
    {
        const ForwardedHeaders believed =
            ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto | ForwardedHeaders.XForwardedPrefix;

        // With no known proxy the middleware would believe anyone.
        options.ForwardedHeaders = proxies.Length > 0 ? believed : ForwardedHeaders.None;

        // The chain is followed back to the first address that is not a trusted proxy's.
        options.ForwardLimit = null;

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

    private static PathString PrefixFrom(IConfiguration settings)
    {
        var segments = settings[PrefixSetting]?.Trim().Trim('/');
        if (string.IsNullOrEmpty(segments))
            return PathString.Empty;

        var prefix = "/" + segments;
        if (!PlainPath().IsMatch(prefix))
            throw new InvalidOperationException($"{PrefixSetting} must be a plain path, such as /life-tables.");
        return prefix;
    }

    /// <summary>
    /// A proxy may pass the header on from the client, and //elsewhere would make links to another host.
    /// </summary>
    private static Task IgnoreOddPrefix(HttpContext http, RequestDelegate next)
    {
        var headers = http.Request.Headers;
        if (
            headers.ContainsKey(PrefixHeader) && !headers.GetCommaSeparatedValues(PrefixHeader).All(PlainPath().IsMatch)
        )
        {
            headers.Remove(PrefixHeader);
        }
        return next(http);
    }

    /// <summary>Some proxies take the prefix off the path, and some leave it on.</summary>
    private static Task ApplyPrefix(HttpContext http, RequestDelegate next, PathString setPrefix)
    {
        var request = http.Request;
        request.PathBase = setPrefix.HasValue ? setPrefix : new PathString(request.PathBase.Value?.TrimEnd('/'));
        if (!request.PathBase.HasValue || IsOwn(request.Path))
            return next(http);

        if (request.Path.StartsWithSegments(request.PathBase, out var rest))
            request.Path = rest;
        if (request.Path.HasValue)
            return next(http);

        // The page's links are relative, so its address must end in a slash.
        http.Response.Redirect($"{request.PathBase}/{request.QueryString}");
        return Task.CompletedTask;
    }

    private static bool IsOwn(PathString path) => OwnPaths.Any(own => path.StartsWithSegments(own));

    [GeneratedRegex(@"^(/[\w~-][\w.~-]*)*/?$")]
    private static partial Regex PlainPath();
}
