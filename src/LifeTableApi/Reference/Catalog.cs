using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Storage;

namespace LifeTableApi.Reference;

/// <summary>The built-in reference data, in memory, so that building a table never waits on the database.</summary>
internal sealed class Catalog
{
    private readonly TableStore? store;

    /// <param name="store">Null where there is no database, and so only the built-in tables.</param>
    public Catalog(BuiltInData data, TableStore? store)
    {
        Data = data;
        this.store = store;
        West = new WestPattern(data.Coefficients);
        Models = new ModelTables(data.Coefficients);
        Builder = new TableBuilder(West);
    }

    public BuiltInData Data { get; }

    public bool HasStore => store is not null;

    public TableStore Store => store ?? throw new InvalidOperationException("The service always has a database.");

    public WestPattern West { get; }

    public ModelTables Models { get; }

    public TableBuilder Builder { get; }

    public bool IsBuiltIn(string name) =>
        Data.Tables.Any(row => row.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>
    /// An office's own tables are always read from the database, so that replicas see each other's writes at once.
    /// </summary>
    /// <param name="version">Null for the current one.</param>
    public async Task<TableVersion?> FindAsync(string name, Sex sex, int? version, CancellationToken cancellation)
    {
        if (!IsBuiltIn(name))
            return store is null ? null : await store.FindAsync(name, sex, version, cancellation);

        var versions = Data.Tables.Where(row => row.Name == name && row.Sex == sex);
        return versions.FirstOrDefault(row => version is null || row.Version == version);
    }
}
