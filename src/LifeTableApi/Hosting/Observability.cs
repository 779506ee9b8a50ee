using System.Globalization;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;
using Serilog;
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
        builder.Services.AddSerilog(
            log =>
                log.ReadFrom.Configuration(builder.Configuration)
                    .WriteTo.Async(
                        sink =>
                        {
                            if (builder.Environment.IsDevelopment())
                            {
                                sink.Console(
                                    outputTemplate: ReadableLine,
                                    formatProvider: CultureInfo.InvariantCulture
                                );
                            }
                            else
                            {
                                sink.Console(new RenderedCompactJsonFormatter());
                            }
                        },
                        blockWhenFull: true
                    ),
            preserveStaticLogger: true
        );

        var telemetry = builder
            .Services.AddSingleton<ServiceMetrics>()
            .AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService("lifetable-api", serviceVersion: ServiceVersion.Current))
            .WithMetrics(metrics =>
                metrics
                    .AddMeter("Microsoft.AspNetCore.Hosting", "System.Runtime", ServiceMetrics.Name)
                    .AddPrometheusExporter()
            );
        if (
            !string.IsNullOrEmpty(
                builder.Configuration["OTEL_EXPORTER_OTLP_ENDPOINT"]
                    ?? builder.Configuration["OTEL_EXPORTER_OTLP_TRACES_ENDPOINT"]
            )
        )
        {
            telemetry.WithTracing(tracing =>
                tracing
                    .AddAspNetCoreInstrumentation(options =>
                        options.Filter = http => !http.Request.Path.StartsWithSegments("/health")
                    )
                    .AddOtlpExporter()
            );
        }
        return builder;
    }

    public static void UseRequestLog(this WebApplication app) =>
        app.UseSerilogRequestLogging(options =>
        {
            options.Logger = app.Services.GetRequiredService<Serilog.ILogger>();
            options.MessageTemplate = "{RequestMethod:l} {RequestPath:l} answered {StatusCode} in {Elapsed:0.0} ms";
            options.GetMessageTemplateProperties = (http, path, elapsed, status) =>
                [
                    new("RequestMethod", new ScalarValue(http.Request.Method)),
                    new("RequestPath", new ScalarValue(path.ReplaceLineEndings(" "))),
                    new("StatusCode", new ScalarValue(status)),
                    new("Elapsed", new ScalarValue(elapsed)),
                    new LogEventProperty("Client", new ScalarValue(http.Connection.RemoteIpAddress?.ToString())),
                ];
        });
}
