using System.Data.Common;
using LifeTableApi.Storage;

namespace LifeTableApi.Hosting;

/// <summary>Chooses the database from the settings.</summary>
internal static class Databases
{
    public static WebApplicationBuilder AddDatabase(this WebApplicationBuilder builder)
    {
        builder.Services.AddSingleton(services => From(services.GetRequiredService<IConfiguration>()));
        builder.Services.AddSingleton<TableStore>();
        return builder;
    }

    public static bool IsConfigured(IConfiguration settings) => settings.GetConnectionString("LifeTables") is not null;

    public static IDatabase From(IConfiguration settings)
    {
        var provider = settings["Storage:Provider"]?.ToLowerInvariant();
        var connection = settings.GetConnectionString("LifeTables");

        if (provider is null or "sqlite")
            return new SqliteDatabase(connection ?? DefaultSqlite());
        if (provider is "postgres" or "postgresql" && connection is not null)
            return new PostgresDatabase(connection);

        throw new InvalidOperationException(
            "Storage:Provider must be sqlite or postgres, and postgres needs ConnectionStrings:LifeTables."
        );
    }

    /// <summary>
    /// In the user's data folder, so that the same tables are found whichever folder the program is run from.
    /// </summary>
    private static string DefaultSqlite()
    {
        var dataFolder = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );
        var file = Path.Combine(dataFolder, "lifetable-api", "lifetables.db");
        return new DbConnectionStringBuilder { ["Data Source"] = file }.ConnectionString;
    }
}
