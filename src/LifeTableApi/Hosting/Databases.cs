using System.Data.Common;
using LifeTableApi.Documentation;
using LifeTableApi.Reference;
using LifeTableApi.Storage;

namespace LifeTableApi.Hosting;

/// <summary>Whether the service is fit to answer.</summary>
/// <param name="Status">live or ready.</param>
internal sealed record Health(string Status);

internal static class Databases
{
    public static WebApplicationBuilder AddDatabase(this WebApplicationBuilder builder)
    {
        builder
            .Services.AddSingleton(services => From(services.GetRequiredService<IConfiguration>()))
            .AddSingleton<TableStore>()
            .AddSingleton<CatalogLoader>();
        return builder;
    }

    public static IDatabase From(IConfiguration configuration) =>
        (configuration["Storage:Provider"]?.ToLowerInvariant(), configuration.GetConnectionString("LifeTables")) switch
        {
            (null or "sqlite", var given) => new SqliteDatabase(given ?? DefaultSqlite()),
            ("postgres" or "postgresql", { } given) => new PostgresDatabase(given),
            _ => throw new InvalidOperationException(
                "Storage:Provider must be sqlite or postgres, and postgres needs ConnectionStrings:LifeTables."
            ),
        };

    public static void MapProbes(this WebApplication app)
    {
        var probes = app.MapGroup("/health")
            .WithTags("Health")
            .WithMetadata(AccessControl.Open)
            .DisableRateLimiting()
            .DisableHttpMetrics();
        probes.MapGet("live", () => new Health("live")).WithName("live").WithSummary("Whether the process answers");
        probes
            .MapGet("ready", ReadyAsync)
            .WithName("ready")
            .WithSummary("Whether the database takes writes")
            .WithMetadata(new RouteNotes([503]));
    }

    private static async Task<Health> ReadyAsync(TableStore store, CancellationToken cancellation)
    {
        await store.ProbeAsync(cancellation);
        return new("ready");
    }

    /// <summary>In the user's data folder, so that the same tables are found whichever folder the program is run from.</summary>
    private static string DefaultSqlite() =>
        new DbConnectionStringBuilder
        {
            ["Data Source"] = Path.Combine(
                Environment.GetFolderPath(
                    Environment.SpecialFolder.LocalApplicationData,
                    Environment.SpecialFolderOption.DoNotVerify
                ),
                "lifetable-api",
                "lifetables.db"
            ),
        }.ConnectionString;
}
