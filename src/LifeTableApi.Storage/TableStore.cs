using System.Data.Common;
using LifeTableApi.Domain.Tables;
using Microsoft.EntityFrameworkCore;

namespace LifeTableApi.Storage;

public enum WriteOutcome
{
    Created,
    Replaced,
    Deleted,
    NotFound,
    PreconditionFailed,
}

/// <summary>Named tables and their versions. Every failure of the database surfaces as <see cref="StoreUnavailableException"/>.</summary>
public sealed class TableStore(IDatabase database) : IDisposable
{
    private static readonly TimeSpan LongestQueue = TimeSpan.FromSeconds(8);

    // Writers take turns here, where waiting holds no thread. Those of other processes meet at the primary key.
    private readonly SemaphoreSlim turn = new(1);
    private volatile BuiltInData? builtIn;

    /// <summary>Creates, migrates and seeds the database as needed. After a failure, every later call tries again.</summary>
    public async Task<BuiltInData> OpenAsync(CancellationToken cancellation) =>
        builtIn
        ?? await InTurnAsync(async context => builtIn ??= await SetUpAsync(context, cancellation), cancellation);

    /// <summary>A given version, even of a table since deleted; or else the current one. Null if there is none.</summary>
    public Task<TableVersion?> FindAsync(string name, Sex sex, int? version, CancellationToken cancellation) =>
        ReadAsync(
            async context =>
                await Versions(context, name, sex)
                    .FirstOrDefaultAsync(row => version == null || row.Version == version, cancellation)
                    is { Deleted: false } found
                    ? found
                    : null,
            cancellation
        );

    /// <summary>Newest first.</summary>
    public Task<List<TableVersion>> HistoryAsync(string name, Sex sex, CancellationToken cancellation) =>
        ReadAsync(context => Versions(context, name, sex).ToListAsync(cancellation), cancellation);

    public Task<List<TableVersion>> CurrentAsync(CancellationToken cancellation) =>
        ReadAsync(
            context =>
                context
                    .TableVersions.AsNoTracking()
                    .Where(row =>
                        !row.Deleted
                        && !context.TableVersions.Any(later =>
                            later.Name == row.Name && later.Sex == row.Sex && later.Version > row.Version
                        )
                    )
                    .ToListAsync(cancellation),
            cancellation
        );

    /// <summary>Adds the next version: of a table, or a deletion when the table is null.</summary>
    /// <param name="precondition">Given the current version, or null if the table doesn't exist, says whether to go on.</param>
    public async Task<(WriteOutcome Outcome, int Version)> WriteAsync(
        string name,
        Sex sex,
        LifeTable? table,
        string? source,
        Func<int?, bool> precondition,
        CancellationToken cancellation
    )
    {
        await OpenAsync(cancellation);
        return await InTurnAsync(
            async context =>
            {
                while (true)
                {
                    var latest = await Versions(context, name, sex).FirstOrDefaultAsync(cancellation);
                    int? current = latest is { Deleted: false } ? latest.Version : null;
                    if (table is null && current is null)
                        return (WriteOutcome.NotFound, 0);
                    if (!precondition(current))
                        return (WriteOutcome.PreconditionFailed, current ?? 0);

                    var row = new TableVersion
                    {
                        Name = name,
                        Sex = sex,
                        Version = (latest?.Version ?? 0) + 1,
                        Deleted = table is null,
                        Source = source,
                        WrittenAt = DateTime.UtcNow,
                    };
                    if (table is not null)
                        row.Hold(table);
                    context.Add(row);
                    try
                    {
                        await context.SaveChangesAsync(cancellation);
                        return (
                            row.Deleted ? WriteOutcome.Deleted
                            : current is null ? WriteOutcome.Created
                            : WriteOutcome.Replaced,
                            row.Version
                        );
                    }
                    catch (DbUpdateException fault) when (database.IsDuplicateKey(fault.InnerException))
                    {
                        context.ChangeTracker.Clear();
                    }
                }
            },
            cancellation
        );
    }

    /// <summary>Proves that a write would succeed, by making one and rolling it back.</summary>
    public async Task ProbeAsync(CancellationToken cancellation)
    {
        await OpenAsync(cancellation);
        await InTurnAsync(
            async context =>
            {
                await using var transaction = await context.Database.BeginTransactionAsync(cancellation);
                var rows = await context
                    .TableVersions.Where(row => row.Name == BuiltInData.Brass)
                    .ExecuteUpdateAsync(set => set.SetProperty(row => row.Source, "probe"), cancellation);
                await transaction.RollbackAsync(cancellation);
                return rows;
            },
            cancellation
        );
    }

    public void Dispose() => turn.Dispose();

    private static IQueryable<TableVersion> Versions(LifeTablesContext context, string name, Sex sex) =>
        context
            .TableVersions.AsNoTracking()
            .Where(row => row.Name == name && row.Sex == sex)
            .OrderByDescending(row => row.Version);

    private async Task<BuiltInData> SetUpAsync(LifeTablesContext context, CancellationToken cancellation)
    {
        // A current database is only read, so that a read-only one still serves its tables.
        if (
            (await context.Database.GetPendingMigrationsAsync(cancellation)).Any()
            || !await context.WestTables.AnyAsync(cancellation)
        )
        {
            await using var setupLock = await database.LockForSetupAsync(cancellation);
            await context.Database.MigrateAsync(cancellation);
            if (!await context.WestTables.AnyAsync(cancellation))
                await BuiltInData.Published().WriteAsync(context, cancellation);
            context.ChangeTracker.Clear();
        }
        return await BuiltInData.ReadAsync(context, cancellation);
    }

    private async Task<T> ReadAsync<T>(Func<LifeTablesContext, Task<T>> read, CancellationToken cancellation)
    {
        await OpenAsync(cancellation);
        return await UseAsync(read);
    }

    private async Task<T> InTurnAsync<T>(Func<LifeTablesContext, Task<T>> work, CancellationToken cancellation)
    {
        if (!await turn.WaitAsync(LongestQueue, cancellation))
        {
            throw new StoreUnavailableException(
                new TimeoutException("Earlier writes are still waiting for the database.")
            );
        }
        try
        {
            return await UseAsync(work);
        }
        finally
        {
            turn.Release();
        }
    }

    private async Task<T> UseAsync<T>(Func<LifeTablesContext, Task<T>> work)
    {
        try
        {
            await using var context = database.Open();
            return await work(context);
        }
        catch (Exception fault) when (IsOutage(fault))
        {
            throw new StoreUnavailableException(fault);
        }
    }

    private static bool IsOutage(Exception? fault) =>
        fault is not (null or OperationCanceledException)
        && (
            fault
                is DbException
                    or IOException
                    or UnauthorizedAccessException
                    or TimeoutException
                    or System.Net.Sockets.SocketException
            || IsOutage(fault.InnerException)
        );
}
