using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;
using Microsoft.EntityFrameworkCore;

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
        modelBuilder.Entity<TableVersion>().HasKey("Name", "Sex", "Version");

        modelBuilder.Entity<WestTable>().HasKey("Sex", "Level");
        modelBuilder.Entity<WestFactors>().HasKey("Sex", "Level");
        modelBuilder.Entity<CoaleDemenyLevel>().HasKey("Family", "Sex", "Level");
        modelBuilder.Entity<CoaleDemenyRegression>().HasKey("Family", "Sex", "Age");
        modelBuilder.Entity<UnPattern>().HasKey("Family", "Sex", "Age");
        modelBuilder.Entity<LogQuadraticTerms>().HasKey("Sex", "Age");
    }
}

public sealed class SqliteContext(DbContextOptions<SqliteContext> options) : LifeTablesContext(options);

public sealed class PostgresContext(DbContextOptions<PostgresContext> options) : LifeTablesContext(options);
