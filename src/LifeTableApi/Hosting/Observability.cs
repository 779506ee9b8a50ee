using System.Globalization;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;
using Serilog;
using Serilog.Configuration;
using Serilog.Events;
using Serilog.Formatting.Compact;

namespace LifeTableApi.Hosting;

/// <summary>Logs, metrics and traces. None of them ever holds a request's body, query or credentials.</summary>
internal static class Observability
{
    private const string ReadableLine = "[{Timestamp:HH:mm:ss} {Level:u3}] {Message:lj} {TraceId}{NewLine}{Exception}";

    public static WebApplicationBuilder AddObservability(this WebApplicationBuilder builder)
    {
        builder.Logging.ClearProviders();
        builder.Services.AddSerilog(log => ConfigureLog(log, builder), preserveStaticLogger: true);
        builder.Services.AddSingleton<ServiceMetrics>();

        var telemetry = builder.Services.AddOpenTelemetry();
        telemetry.ConfigureResource(resource =>
            resource.AddService("lifetable-api", serviceVersion: ServiceVersion.Current)
        );
        telemetry.WithMetrics(ConfigureMetrics);
        if (HasTraceCollector(builder.Configuration))
            telemetry.WithTracing(ConfigureTraces);
        return builder;
    }

    public static void UseRequestLog(this WebApplication app) =>
        app.UseSerilogRequestLogging(options =>
        {
            options.Logger = app.Services.GetRequiredService<Serilog.ILogger>();
            options.MessageTemplate = "{RequestMethod:l} {RequestPath:l} answered {StatusCode} in {Elapsed:0.0} ms";
            options.GetMessageTemplateProperties = RequestProperties;
        });

    private static void ConfigureLog(LoggerConfiguration log, WebApplicationBuilder builder)
    {
        log.ReadFrom.Configuration(builder.Configuration);
        log.Filter.ByExcluding(IsSaidAtThePrompt);
        log.WriteTo.Async(sink => WriteToConsole(sink, builder.Environment), blockWhenFull: true);
    }

    /// <summary>A port in use gets one line on standard error, in place of the host's stack trace.</summary>
    private static bool IsSaidAtThePrompt(LogEvent entry) =>
        WebServer.CouldNotListen(entry.Exception) && entry.MessageTemplate.Text == "Hosting failed to start";

    private static void WriteToConsole(LoggerSinkConfiguration sink, IHostEnvironment environment)
    {
        if (environment.IsDevelopment())
            sink.Console(outputTemplate: ReadableLine, formatProvider: CultureInfo.InvariantCulture);
        else
            sink.Console(new RenderedCompactJsonFormatter());
    }

    private static void ConfigureMetrics(MeterProviderBuilder metrics)
    {
        metrics.AddMeter("Microsoft.AspNetCore.Hosting", "System.Runtime", ServiceMetrics.Name);
        metrics.AddPrometheusExporter();
    }

    private static bool HasTraceCollector(ConfigurationManager settings)
    {
        var collector = settings["OTEL_EXPORTER_OTLP_ENDPOINT"] ?? settings["OTEL_EXPORTER_OTLP_TRACES_ENDPOINT"];
        return !string.IsNullOrEmpty(collector);
    }

    private static void ConfigureTraces(TracerProviderBuilder traces)
    {
        traces.AddAspNetCoreInstrumentation(options => options.Filter = IsWorthTracing);
        traces.AddOtlpExporter();
    }

    private static bool IsWorthTracing(HttpContext http) => !http.Request.Path.StartsWithSegments(WebServer.ProbesPath);

    private static IEnumerable<LogEventProperty> RequestProperties(
        HttpContext http,
        string path,
        double elapsed,
        int status
    ) =>
        [
            new("RequestMethod", new ScalarValue(http.Request.Method)),
            // A line break in a path could forge a line of the log.
            new("RequestPath", new ScalarValue(path.ReplaceLineEndings(" "))),
            new("StatusCode", new ScalarValue(status)),
            new("Elapsed", new ScalarValue(elapsed)),
            new("Client", new ScalarValue(http.Connection.RemoteIpAddress?.ToString())),
        ];
}
