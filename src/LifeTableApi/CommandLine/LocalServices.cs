using LifeTableApi.Hosting;
using LifeTableApi.Reference;
using LifeTableApi.Storage;

namespace LifeTableApi.CommandLine;

/// <summary>
/// The little of the service that a batch needs: no web server, no log's set-up, and no database unasked.
/// </summary>
internal static class LocalServices
{
    /// <param name="given">Settings from the arguments, which outrank the environment and appsettings.json.</param>
    public static ServiceProvider Build(Dictionary<string, string?> given)
    {
        var settings = new ConfigurationBuilder()
            .AddJsonFile(Path.Combine(AppContext.BaseDirectory, "appsettings.json"), optional: true)
            .AddEnvironmentVariables()
            .AddInMemoryCollection(given)
            .Build();

        try
        {
            var services = new ServiceCollection().AddMetrics().AddSingleton<ServiceMetrics>();
            services.AddCapacity(LimitSettings.From(settings));

            // The store opens its database only when a table that is not built in is asked for.
            var store = Databases.IsConfigured(settings) ? new TableStore(Databases.From(settings)) : null;
            services.AddSingleton(_ => new Catalog(BuiltInData.Published(), store));
            return services.BuildServiceProvider();
        }
        catch (Exception fault) when (fault is InvalidOperationException or ArgumentException)
        {
            throw new MisuseException(new RunMessages.SettingUnusable(fault.Message));
        }
    }
}
