using LifeTableApi.Documentation;
using LifeTableApi.Hosting;
using LifeTableApi.Storage;

namespace LifeTableApi.Features.Probes;

/// <summary>Whether the service is fit to answer.</summary>
/// <param name="Status">live or ready.</param>
internal sealed record Health(string Status);

/// <summary>What an orchestrator or a load balancer asks.</summary>
internal static class ProbeEndpoints
{
    public static void MapProbes(this WebApplication app)
    {
        var probes = app.MapGroup(WebServer.ProbesPath)
            .WithTags("Health")
            .WithMetadata(Access.Open)
            .DisableRateLimiting()
            .DisableHttpMetrics();

        probes.MapGet("live", () => new Health("live")).WithName("live").WithSummary("Whether the process answers");

        probes
            .MapGet("ready", ReadyAsync)
            .WithName("ready")
            .WithSummary("Whether the database takes writes")
            .WithMetadata(new RouteNotes { Errors = [503] });
    }

    private static async Task<Health> ReadyAsync(TableStore store, CancellationToken cancellation)
    {
        await store.ProbeAsync(cancellation);
        return new Health("ready");
    }
}
