using System.Globalization;
using System.Net;
using System.Threading.RateLimiting;
using LifeTableApi.Admission;
using LifeTableApi.Http;
using LifeTableApi.Problems;
using LifeTableApi.Uploads;
using Microsoft.AspNetCore.RateLimiting;

namespace LifeTableApi.Hosting;

/// <summary>Refuses requests beyond the <see cref="LimitSettings"/> with a 429.</summary>
internal static class RequestLimits
{
    /// <summary>The policy of routes that take an upload.</summary>
    public const string Batches = "batches";

    // An unsorted file is spooled as it came, and takes one and a half times that to sort.
    private const long UploadsInSpool = 3;

    public static WebApplicationBuilder AddRequestLimits(this WebApplicationBuilder builder)
    {
        var limits = LimitSettings.From(builder.Configuration);
        builder.Services.AddCapacity(limits);
        builder.Services.AddRateLimiter(options =>
        {
            options.GlobalLimiter = PartitionedRateLimiter.CreateChained(
                AllAtOnce(limits),
                EachClientPerMinute(limits)
            );
            options.AddConcurrencyLimiter(Batches, batches => batches.PermitLimit = limits.ConcurrentBatches);
            options.OnRejected = (rejection, _) => throw Refusal(rejection, limits);
        });
        return builder;
    }

    /// <summary>The limits on memory and temporary files, which hold with or without a web server.</summary>
    public static void AddCapacity(this IServiceCollection services, LimitSettings limits)
    {
        services.AddSingleton(limits);
        services.AddSingleton(_ => CapacityOfProcess(limits));
        services.AddSingleton(new SpoolQuota(limits.SpoolMegabytes ?? UploadsInSpool * limits.UploadMegabytes));
        services.AddScoped<SpoolShare>();
    }

    private static Capacity CapacityOfProcess(LimitSettings limits) =>
        new(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes, TimeSpan.FromSeconds(limits.MemoryWaitSeconds));

    private static PartitionedRateLimiter<HttpContext> AllAtOnce(LimitSettings limits)
    {
        var options = new ConcurrencyLimiterOptions { PermitLimit = limits.ConcurrentRequests };
        var everyone = RateLimitPartition.GetConcurrencyLimiter(partitionKey: 0, _ => options);
        return PartitionedRateLimiter.Create<HttpContext, int>(_ => everyone);
    }

    private static PartitionedRateLimiter<HttpContext> EachClientPerMinute(LimitSettings limits)
    {
        // Made once here, since the partition is looked up for every request.
        Func<IPAddress, FixedWindowRateLimiterOptions> options = _ =>
            new() { PermitLimit = limits.RequestsPerMinute, Window = TimeSpan.FromMinutes(1) };

        return PartitionedRateLimiter.Create<HttpContext, IPAddress>(http =>
        {
            var client = http.Connection.RemoteIpAddress ?? IPAddress.None;
            return RateLimitPartition.GetFixedWindowLimiter(client, options);
        });
    }

    private static ProblemException Refusal(OnRejectedContext rejection, LimitSettings limits)
    {
        var seconds = ProblemResponses.SecondsToWaitIfUnknown;
        if (rejection.Lease.TryGetMetadata(MetadataName.RetryAfter, out var wait))
            seconds = (int)Math.Ceiling(wait.TotalSeconds);
        rejection.HttpContext.Response.Headers.RetryAfter = seconds.ToString(CultureInfo.InvariantCulture);

        var message = new HostingMessages.TooManyRequests(
            limits.RequestsPerMinute,
            limits.ConcurrentRequests,
            limits.ConcurrentBatches,
            seconds
        );
        return new ProblemException(ProblemCode.TooManyRequests, message);
    }
}
