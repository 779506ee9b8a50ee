using System.Globalization;
using System.Net;
using System.Threading.RateLimiting;
using LifeTableApi.Problems;
using Microsoft.AspNetCore.RateLimiting;

namespace LifeTableApi.Hosting;

internal static class RequestLimits
{
    public const string Batches = "batches";

    public static WebApplicationBuilder AddRequestLimits(this WebApplicationBuilder builder)
    {
        var limits = builder
            .Configuration.GetSection("Limits")
            .Get<LimitSettings>(binder => binder.ErrorOnUnknownConfiguration = true)
            ?? new();
        if (
            limits
            is not { RequestsPerMinute: > 0, ConcurrentRequests: > 0, ConcurrentBatches: > 0, UploadMegabytes: > 0 }
        )
        {
            throw new InvalidOperationException("Every setting under Limits must be above 0.");
        }

        Func<IPAddress, FixedWindowRateLimiterOptions> perMinute = _ =>
            new() { PermitLimit = limits.RequestsPerMinute, Window = TimeSpan.FromMinutes(1) };
        Func<int, ConcurrencyLimiterOptions> atOnce = _ => new() { PermitLimit = limits.ConcurrentRequests };
        builder
            .Services.AddSingleton(limits)
            .AddRateLimiter(options =>
            {
                options.GlobalLimiter = PartitionedRateLimiter.CreateChained(
                    PartitionedRateLimiter.Create<HttpContext, int>(_ =>
                        RateLimitPartition.GetConcurrencyLimiter(0, atOnce)
                    ),
                    PartitionedRateLimiter.Create<HttpContext, IPAddress>(http =>
                        RateLimitPartition.GetFixedWindowLimiter(
                            http.Connection.RemoteIpAddress ?? IPAddress.None,
                            perMinute
                        )
                    )
                );
                options.AddConcurrencyLimiter(Batches, batches => batches.PermitLimit = limits.ConcurrentBatches);
                options.OnRejected = (rejection, _) =>
                {
                    var seconds = rejection.Lease.TryGetMetadata(MetadataName.RetryAfter, out var wait)
                        ? (int)Math.Ceiling(wait.TotalSeconds)
                        : 2;
                    rejection.HttpContext.Response.Headers.RetryAfter = seconds.ToString(CultureInfo.InvariantCulture);
                    throw new ProblemException(
                        ProblemCode.TooManyRequests,
                        $"The service takes {limits.RequestsPerMinute} requests a minute from a client, and {limits.ConcurrentRequests} requests or {limits.ConcurrentBatches} batches at once. Try again in {seconds} s.",
                        $"El servicio admite {limits.RequestsPerMinute} solicitudes por minuto de cada cliente, y {limits.ConcurrentRequests} solicitudes o {limits.ConcurrentBatches} lotes a la vez. Reintente en {seconds} s."
                    );
                };
            });
        return builder;
    }
}
