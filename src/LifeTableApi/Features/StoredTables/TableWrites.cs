using LifeTableApi.Documentation;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Hosting;
using LifeTableApi.Http;
using LifeTableApi.Output;
using LifeTableApi.Problems;
using LifeTableApi.Reference;
using LifeTableApi.Results;
using LifeTableApi.Storage;

namespace LifeTableApi.Features.StoredTables;

/// <summary>The routes that change an office's own tables.</summary>
internal static class TableWrites
{
    private const string NeedsKey = "Needs a key: press Authorize.";

    public static void Map(RouteGroupBuilder tables)
    {
        var address = TableAddress.Parameters(exampleName: "my-limit");
        var ifMatch = Parameter.InHeader(
            "If-Match",
            "The ETag that you read, with its quotes. The write is refused if the table has changed since."
        );
        var ifNoneMatch = Parameter.InHeader("If-None-Match", "* to write only if the table doesn't exist yet.");

        var putNotes = new RouteNotes
        {
            Errors = [403, 409, 412, 413, 415, 422, 503],
            Parameters = [.. address, ifMatch, ifNoneMatch],
        };
        tables
            .MapPut(TableAddress.Route, PutAsync)
            .WithName("put-table")
            .WithSummary("Store a table of your own")
            .WithDescription(
                "Earlier versions are kept. Send If-Match with the ETag that you read, or If-None-Match: *, "
                    + $"to avoid overwriting someone else's change. {NeedsKey}"
            )
            .Accepts<StoreTableRequest>(MediaTypes.Json)
            .Produces<LifeTableResult>()
            .Produces<LifeTableResult>(StatusCodes.Status201Created)
            .WithMetadata(Access.Writes, putNotes);

        var deleteNotes = new RouteNotes { Errors = [403, 404, 409, 412, 503], Parameters = [.. address, ifMatch] };
        tables
            .MapDelete(TableAddress.Route, DeleteAsync)
            .WithName("delete-table")
            .WithSummary("Delete a table of your own")
            .WithDescription($"Its versions can still be named, so that published projections can be rerun. {NeedsKey}")
            .Produces(StatusCodes.Status204NoContent)
            .WithMetadata(Access.Writes, deleteNotes);
    }

    private static async Task PutAsync(string name, string sex, HttpContext http, CatalogLoader loader)
    {
        var catalog = loader.Catalog;
        new QueryReader(http.Request).RefuseAllButLanguage();
        var address = WritableAddress(name, sex, catalog);
        var request = await StoreTableRequest.ReadAsync(http.Request);

        WarningLog warnings = [];
        var built = TableFromColumns.Build(request, address.Sex, catalog.Builder, warnings);
        var (outcome, version) = await WriteAsync(address, built.Table, request.Source, http, catalog.Store);

        if (outcome == WriteOutcome.Created)
        {
            http.Response.StatusCode = StatusCodes.Status201Created;
            http.Response.Headers.Location = (http.Request.PathBase + http.Request.Path).ToString();
        }

        var origin = built.Origin with { Stored = name, Version = version, Source = request.Source };
        await StoredTableAnswer.SendAsync(http, built with { Origin = origin }, warnings, OutputOptions.PlainJson);
    }

    private static async Task DeleteAsync(string name, string sex, HttpContext http, CatalogLoader loader)
    {
        new QueryReader(http.Request).RefuseAllButLanguage();
        var address = WritableAddress(name, sex, loader.Catalog);

        await WriteAsync(address, table: null, source: null, http, loader.Catalog.Store);
        http.Response.StatusCode = StatusCodes.Status204NoContent;
    }

    private static TableAddress WritableAddress(string name, string sex, Catalog catalog)
    {
        if (catalog.IsBuiltIn(name))
            throw new ProblemException(ProblemCode.BuiltInTable, new StoredTableMessages.TableBuiltIn(name));
        return TableAddress.Parse(name, sex);
    }

    /// <param name="table">Null to delete it.</param>
    private static async Task<(WriteOutcome Outcome, int Version)> WriteAsync(
        TableAddress address,
        LifeTable? table,
        string? source,
        HttpContext http,
        TableStore store
    )
    {
        var (outcome, version) = await store.WriteAsync(
            address.Name,
            address.Sex,
            table,
            source,
            current => VersionTags.AllowWrite(http.Request, current),
            http.RequestAborted
        );

        if (outcome == WriteOutcome.NotFound)
            throw address.NotFound();
        if (outcome == WriteOutcome.PreconditionFailed)
            throw new ProblemException(ProblemCode.PreconditionFailed, NotAsExpected(address.Name, version));
        return (outcome, version);
    }

    /// <param name="version">The current one; 0 if there is no such table.</param>
    private static Message NotAsExpected(string name, int version) =>
        version > 0
            ? new StoredTableMessages.TableChanged(name, VersionTags.Of(version))
            : new StoredTableMessages.TableAbsent(name);
}
