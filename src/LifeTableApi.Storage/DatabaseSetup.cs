using Microsoft.EntityFrameworkCore;

namespace LifeTableApi.Storage;

/// <summary>Brings a database, new or of an earlier release, to this release's schema and built-in rows.</summary>
internal static class DatabaseSetup
{
    public static async Task BringUpToDateAsync(
        IDatabase database,
        LifeTablesContext context,
        CancellationToken cancellation
    )
    {
        // A current database is only read, so that a read-only one still serves its tables.
        if (await IsUpToDateAsync(context, cancellation))
            return;

        await using var setupLock = await database.LockForSetupAsync(cancellation);
        await context.Database.MigrateAsync(cancellation);

        // Another replica may have seeded it while this one waited for the lock.
        if (!await BuiltInData.IsInAsync(context, cancellation))
            await BuiltInData.Published().WriteAsync(context, cancellation);

        // So that later reads give what the database holds, not the objects that were just written.
        context.ChangeTracker.Clear();
    }

    private static async Task<bool> IsUpToDateAsync(LifeTablesContext context, CancellationToken cancellation)
    {
        var pendingMigrations = await context.Database.GetPendingMigrationsAsync(cancellation);
        return !pendingMigrations.Any() && await BuiltInData.IsInAsync(context, cancellation);
    }
}
