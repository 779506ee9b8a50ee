using LifeTableApi.Documentation;
using LifeTableApi.Http;
using LifeTableApi.Output;
using LifeTableApi.Reference;
using LifeTableApi.Results;
using LifeTableApi.Storage;

namespace LifeTableApi.Features.StoredTables;

/// <summary>The routes that read stored tables.</summary>
internal static class TableReads
{
    public static void Map(RouteGroupBuilder tables)
    {
        var address = TableAddress.Parameters(exampleName: BuiltInData.Celade);
        var version = new Parameter("version", "An earlier version, even of a deleted table.") { IsWholeNumber = true };
        var tableNotes = new RouteNotes { Errors = [404, 503], Parameters = [.. address, version] };

        tables
            .MapGet("", ListAsync)
            .WithName("list-tables")
            .WithSummary("The stored tables")
            .Produces<StoredTableSummary[]>()
            .WithMetadata(new RouteNotes { Errors = [503] });

        tables
            .MapGet(TableAddress.Route, GetAsync)
            .WithName("get-table")
            .WithSummary("A stored table")
            .WithDescription("The ETag is its version.")
            .Produces<LifeTableResult>()
            .WithMetadata(tableNotes.InAnyFormat(Presentation.Table));

        tables
            .MapGet(TableAddress.Route + "/versions", ListVersionsAsync)
            .WithName("list-versions")
            .WithSummary("Every version of a stored table, newest first")
            .Produces<StoredVersion[]>()
            .WithMetadata(new RouteNotes { Errors = [404, 503], Parameters = address });
    }

    private static async Task ListAsync(HttpContext http, TableStore store)
    {
        new QueryReader(http.Request).RefuseAllButLanguage();

        var rows = await store.CurrentAsync(http.RequestAborted);
        var summaries = rows.OrderBy(row => row.Name, StringComparer.Ordinal)
            .ThenBy(row => row.Sex)
            .GroupBy(row => row.Name)
            .Select(StoredTableSummary.Of);
        await http.Response.SendJsonAsync(summaries.ToArray());
    }

    private static async Task GetAsync(string name, string sex, HttpContext http, CatalogLoader loader)
    {
        var address = TableAddress.Parse(name, sex);
        var query = new QueryReader(http.Request);
        var output = OutputOptions.From(http.Request, query);
        var version = query.Whole("version", low: 1);
        query.RefuseTheRest();

        // Only the database knows when a built-in table was written.
        await loader.Loading;
        var row = await loader.Catalog.FindAsync(address.Name, address.Sex, version, http.RequestAborted);
        if (row is null)
            throw address.NotFound(version);

        if (VersionTags.ClientHas(http.Request, row.Version))
        {
            http.Response.StatusCode = StatusCodes.Status304NotModified;
            http.Response.Headers.ETag = VersionTags.Of(row.Version);
            http.Response.VaryByReader();
            return;
        }

        var origin = new TableOrigin
        {
            Stored = name,
            Version = row.Version,
            Source = row.Source,
        };
        await StoredTableAnswer.SendAsync(http, new ResolvedTable(row.ToTable(), origin), warnings: [], output);
    }

    private static async Task ListVersionsAsync(string name, string sex, HttpContext http, TableStore store)
    {
        new QueryReader(http.Request).RefuseAllButLanguage();
        var address = TableAddress.Parse(name, sex);

        var rows = await store.HistoryAsync(address.Name, address.Sex, http.RequestAborted);
        if (rows.Count == 0)
            throw address.NotFound();
        await http.Response.SendJsonAsync(rows.ConvertAll(StoredVersion.Of));
    }
}
