using System.Linq.Expressions;
using LifeTableApi.Domain.Tables;
using Microsoft.EntityFrameworkCore;

namespace LifeTableApi.Storage;

/// <summary>
/// Named tables and their versions. Every failure of the database surfaces as <see cref="StoreUnavailableException"/>.
/// </summary>
public sealed class TableStore(IDatabase database) : IDisposable
{
    private readonly DatabaseGate gate = new(database);

    /// <summary>Null until the database has been set up.</summary>
    private volatile BuiltInData? builtIn;

    /// <summary>Creates, migrates and seeds the database as needed. After a failure, each call tries again.</summary>
    public async Task<BuiltInData> OpenAsync(CancellationToken cancellation) =>
        builtIn ?? await gate.RunInTurnAsync(context => SetUpOnceAsync(context, cancellation), cancellation);

    /// <summary>A given version, even of a table since deleted, or else the current one. Null if none.</summary>
    public async Task<TableVersion?> FindAsync(string name, Sex sex, int? version, CancellationToken cancellation)
    {
        var found = await ReadAsync(
            context => NewestFirst(context, name, sex).FirstOrDefaultAsync(IsAskedFor(version), cancellation),
            cancellation
        );
        return found is { Deleted: false } ? found : null;
    }

    /// <summary>Every version of a table, deletions too, newest first.</summary>
    public Task<List<TableVersion>> HistoryAsync(string name, Sex sex, CancellationToken cancellation) =>
        ReadAsync(context => NewestFirst(context, name, sex).ToListAsync(cancellation), cancellation);

    /// <summary>The latest version of every table that is not deleted, in no order.</summary>
    public Task<List<TableVersion>> CurrentAsync(CancellationToken cancellation) =>
        ReadAsync(context => CurrentVersions(context).ToListAsync(cancellation), cancellation);

    /// <summary>Adds the next version: of a table, or a deletion when the table is null.</summary>
    /// <param name="precondition">Says whether to go on, given the current version, or null if there is none.</param>
    /// <returns>With the version written; or, if nothing was written, the current version or 0.</returns>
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

        var change = new TableChange(name, sex, table, source, precondition);
        return await gate.RunInTurnAsync(context => AddVersionAsync(context, change, cancellation), cancellation);
    }

    /// <summary>Proves that a write would succeed, by making one and rolling it back.</summary>
    public async Task ProbeAsync(CancellationToken cancellation)
    {
        await OpenAsync(cancellation);
        await gate.RunInTurnAsync(context => WriteAndRollBackAsync(context, cancellation), cancellation);
    }

    public void Dispose() => gate.Dispose();

    private static IQueryable<TableVersion> NewestFirst(LifeTablesContext context, string name, Sex sex) =>
        context
            .TableVersions.AsNoTracking()
            .Where(row => row.Name == name && row.Sex == sex)
            .OrderByDescending(row => row.Version);

    private static Expression<Func<TableVersion, bool>> IsAskedFor(int? version) =>
        row => version == null || row.Version == version;

    private static IQueryable<TableVersion> CurrentVersions(LifeTablesContext context)
    {
        var all = context.TableVersions.AsNoTracking();
        var latest = all.Where(row =>
            !all.Any(later => later.Name == row.Name && later.Sex == row.Sex && later.Version > row.Version)
        );
        return latest.Where(row => !row.Deleted);
    }

    /// <returns>The number of rows that the write touched.</returns>
    private static async Task<int> WriteAndRollBackAsync(LifeTablesContext context, CancellationToken cancellation)
    {
        await using var transaction = await context.Database.BeginTransactionAsync(cancellation);

        // Every database has this row.
        var brass = context.TableVersions.Where(row => row.Name == BuiltInData.Brass);
        var touched = await brass.ExecuteUpdateAsync(set => set.SetProperty(row => row.Source, "probe"), cancellation);

        await transaction.RollbackAsync(cancellation);
        return touched;
    }

    private async Task<BuiltInData> SetUpOnceAsync(LifeTablesContext context, CancellationToken cancellation)
    {
        // The caller who had the turn before may have done it.
        if (builtIn is null)
        {
            await DatabaseSetup.BringUpToDateAsync(database, context, cancellation);
            builtIn = await BuiltInData.ReadAsync(context, cancellation);
        }
        return builtIn;
    }

    private async Task<T> ReadAsync<T>(Func<LifeTablesContext, Task<T>> read, CancellationToken cancellation)
    {
        await OpenAsync(cancellation);
        return await gate.ReadAsync(read, cancellation);
    }

    /// <summary>If another process adds the same version first, the change is judged afresh against it.</summary>
    private async Task<(WriteOutcome Outcome, int Version)> AddVersionAsync(
        LifeTablesContext context,
        TableChange change,
        CancellationToken cancellation
    )
    {
        while (true)
        {
            var latest = await NewestFirst(context, change.Name, change.Sex).FirstOrDefaultAsync(cancellation);
            int? currentVersion = latest is { Deleted: false } ? latest.Version : null;

            if (change.IsDeletion && currentVersion is null)
                return (WriteOutcome.NotFound, TableVersion.None);

            if (!change.Precondition(currentVersion))
                return (WriteOutcome.PreconditionFailed, currentVersion ?? TableVersion.None);

            var row = change.AsVersionAfter(latest);
            if (await TryInsertAsync(context, row, cancellation))
                return (change.OutcomeOver(currentVersion), row.Version);
        }
    }

    /// <returns>False if the version is taken.</returns>
    private async Task<bool> TryInsertAsync(LifeTablesContext context, TableVersion row, CancellationToken cancellation)
    {
        context.Add(row);
        try
        {
            await context.SaveChangesAsync(cancellation);
            return true;
        }
        catch (DbUpdateException fault) when (database.IsDuplicateKey(fault.InnerException))
        {
            // Or the next save would try this row again.
            context.ChangeTracker.Clear();
            return false;
        }
    }
}
