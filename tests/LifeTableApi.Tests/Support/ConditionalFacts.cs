namespace LifeTableApi.Tests;

internal sealed class PostgresFactAttribute : FactAttribute
{
    public PostgresFactAttribute()
    {
        if (TestDatabase.Server is null)
            Skip = $"Needs a PostgreSQL server: set {TestDatabase.Variable} to its connection string.";
    }
}

internal sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute()
    {
        if (!OperatingSystem.IsLinux())
            Skip = "Needs Linux signals and /proc.";
    }
}
