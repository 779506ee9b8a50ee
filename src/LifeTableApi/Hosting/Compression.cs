using System.IO.Compression;
using LifeTableApi.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.ResponseCompression;
using Microsoft.Extensions.Options;

namespace LifeTableApi.Hosting;

/// <summary>Compresses text with Brotli or gzip, for a client that asks. A workbook is a zip archive already.</summary>
internal static class Compression
{
    /// <summary>Less than this fits in one packet as it is.</summary>
    private const int FewestBytes = 1400;

    private static readonly string[] OurTextTypes =
    [
        MediaTypes.Ndjson,
        MediaTypes.Csv,
        MediaTypes.Svg,
        MediaTypes.Problem,
    ];

    public static WebApplicationBuilder AddCompression(this WebApplicationBuilder builder)
    {
        var services = builder.Services;
        services.AddSingleton<IResponseCompressionProvider, AllButSmallAnswers>();
        services.Configure<BrotliCompressionProviderOptions>(brotli => brotli.Level = CompressionLevel.Fastest);
        services.Configure<GzipCompressionProviderOptions>(gzip => gzip.Level = CompressionLevel.Fastest);
        services.AddResponseCompression(options =>
        {
            options.MimeTypes = [.. ResponseCompressionDefaults.MimeTypes, .. OurTextTypes];

            // No answer holds a credential that its compressed length could give away.
            options.EnableForHttps = true;
        });
        return builder;
    }

    public static void UseCompression(this WebApplication app)
    {
        app.UseResponseCompression();
        app.Use(SendEachWriteAtOnce);
    }

    /// <summary>Or the compressor would hold back the finished lines of a batch.</summary>
    private static Task SendEachWriteAtOnce(HttpContext http, RequestDelegate next)
    {
        http.Features.GetRequiredFeature<IHttpResponseBodyFeature>().DisableBuffering();
        return next(http);
    }

    private sealed class AllButSmallAnswers(IServiceProvider services, IOptions<ResponseCompressionOptions> options)
        : ResponseCompressionProvider(services, options)
    {
        public override bool ShouldCompressResponse(HttpContext context)
        {
            // A probe's few bytes come with no length.
            var isProbe = context.Request.Path.StartsWithSegments(WebServer.ProbesPath);
            var isSmall = isProbe || context.Response.ContentLength < FewestBytes;
            return !isSmall && base.ShouldCompressResponse(context);
        }
    }
}
