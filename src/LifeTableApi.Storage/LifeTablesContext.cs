using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace LifeTableApi.Storage;

/// <summary>One schema. Each engine has a context of its own because each needs its own migrations.</summary>
public abstract class LifeTablesContext(DbContextOptions options) : DbContext(options)
{
    public DbSet<TableVersion> TableVersions => Set<TableVersion>();
    public DbSet<WestTable> WestTables => Set<WestTable>();
    public DbSet<WestFactors> WestFactors => Set<WestFactors>();
    public DbSet<CoaleDemenyLevel> CoaleDemenyLevels => Set<CoaleDemenyLevel>();
    public DbSet<CoaleDemenyRegression> CoaleDemenyRegressions => Set<CoaleDemenyRegression>();
    public DbSet<UnPattern> UnPatterns => Set<UnPattern>();
    public DbSet<LogQuadraticTerms> LogQuadraticTerms => Set<LogQuadraticTerms>();

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.Properties<Sex>().HaveConversion<string>();
        configurationBuilder.Properties<ModelFamily>().HaveConversion<string>();
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        // Two writers can't both add the next version: this key is what stops lost updates, across replicas too.
        modelBuilder
            .Entity<TableVersion>()
            .HasKey(row => new
            {
                row.Name,
                row.Sex,
                row.Version,
            });
        modelBuilder.Entity<WestTable>().HasKey(row => new { row.Sex, row.Level });
        modelBuilder.Entity<WestFactors>().HasKey(row => new { row.Sex, row.Level });
        modelBuilder
            .Entity<CoaleDemenyLevel>()
            .HasKey(row => new
            {
                row.Family,
                row.Sex,
                row.Level,
            });
        modelBuilder
            .Entity<CoaleDemenyRegression>()
            .HasKey(row => new
            {
                row.Family,
                row.Sex,
                row.Age,
            });
        modelBuilder
            .Entity<UnPattern>()
            .HasKey(row => new
            {
                row.Family,
                row.Sex,
                row.Age,
            });
        modelBuilder.Entity<LogQuadraticTerms>().HasKey(row => new { row.Sex, row.Age });
    }
}

public sealed class SqliteContext(DbContextOptions<SqliteContext> options) : LifeTablesContext(options);

public sealed class PostgresContext(DbContextOptions<PostgresContext> options) : LifeTablesContext(options);

/// <summary>For dotnet-ef, which needs a context but no database.</summary>
internal sealed class DesignTimeContexts
    : IDesignTimeDbContextFactory<SqliteContext>,
        IDesignTimeDbContextFactory<PostgresContext>
{
    SqliteContext IDesignTimeDbContextFactory<SqliteContext>.CreateDbContext(string[] args) =>
        new(new DbContextOptionsBuilder<SqliteContext>().UseSqlite().Options);

    PostgresContext IDesignTimeDbContextFactory<PostgresContext>.CreateDbContext(string[] args) =>
        new(new DbContextOptionsBuilder<PostgresContext>().UseNpgsql().Options);
}
