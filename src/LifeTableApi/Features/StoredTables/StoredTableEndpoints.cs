using LifeTableApi.Calculations;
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
using LifeTableApi.Validation;
using Microsoft.Net.Http.Headers;

namespace LifeTableApi.Features.StoredTables;

internal static class StoredTableEndpoints
{
    public const string Tag = "Reference data";

    private static readonly StoreTableValidator Validator = new();

    public static RouteGroupBuilder MapStoredTables(this RouteGroupBuilder api)
    {
        var tables = api.MapGroup("reference/tables").WithTags(Tag);
        tables
            .MapGet("", ListAsync)
            .WithName("list-tables")
            .WithSummary("The stored tables")
            .Produces<StoredTableSummary[]>()
            .WithMetadata(new RouteNotes([503]));
        tables
            .MapGet("{name}/{sex}", GetAsync)
            .WithName("get-table")
            .WithSummary("A stored table")
            .WithDescription("The ETag is its version.")
            .Produces<LifeTableResult>()
            .WithMetadata(new RouteNotes([404, 503], HasFormats: true));
        tables
            .MapGet("{name}/{sex}/versions", HistoryAsync)
            .WithName("list-versions")
            .WithSummary("Every version of a stored table, newest first")
            .Produces<StoredVersion[]>()
            .WithMetadata(new RouteNotes([404, 503]));
        tables
            .MapPut("{name}/{sex}", PutAsync)
            .WithName("put-table")
            .WithSummary("Store a table of your own")
            .WithDescription(
                "Earlier versions are kept. Send If-Match with the ETag that you read, or If-None-Match: *, to avoid overwriting someone else's change. Needs a key: press Authorize."
            )
            .Accepts<StoreTableRequest>("application/json")
            .Produces<LifeTableResult>()
            .Produces<LifeTableResult>(201)
            .WithMetadata(Access.Writes, new RouteNotes([403, 409, 412, 413, 415, 422, 503]));
        tables
            .MapDelete("{name}/{sex}", DeleteAsync)
            .WithName("delete-table")
            .WithSummary("Delete a table of your own")
            .WithDescription(
                "Its versions can still be named, so that published projections can be rerun. Needs a key: press Authorize."
            )
            .Produces(204)
            .WithMetadata(Access.Writes, new RouteNotes([403, 404, 409, 412, 503]));
        return api;
    }

    private static async Task ListAsync(HttpContext http, CatalogLoader loader)
    {
        new QueryReader(http.Request).RefuseAllButLanguage();
        var rows = await loader.Catalog.Store.CurrentAsync(http.RequestAborted);
        await http.Response.SendJsonAsync(
            rows.OrderBy(row => row.Name, StringComparer.Ordinal)
                .ThenBy(row => row.Sex)
                .GroupBy(row => row.Name)
                .Select(sexes => new StoredTableSummary(
                    sexes.Key,
                    [.. sexes.Select(row => row.Sex)],
                    sexes.ToDictionary(row => Words.Of(row.Sex), row => row.ToTable().E0),
                    sexes.ToDictionary(row => Words.Of(row.Sex), row => row.Version),
                    string.Join("; ", sexes.Select(row => row.Source).OfType<string>().Distinct()),
                    sexes.First().BuiltIn
                ))
                .ToArray()
        );
    }

    private static async Task GetAsync(string name, string sex, HttpContext http)
    {
        var (query, work, which) = (new QueryReader(http.Request), Workspace.For(http), Address(name, sex));
        var (output, version) = (OutputOptions.From(http.Request, query), query.Whole("version", 1, int.MaxValue));
        query.RefuseTheRest();
        var row = await work.Catalog.FindAsync(name, which, version, http.RequestAborted)
            ?? throw NotFound(name, which, version);
        if (Matches(http.Request.GetTypedHeaders().IfNoneMatch, row.Version))
        {
            (http.Response.StatusCode, http.Response.Headers.ETag) = (
                StatusCodes.Status304NotModified,
                ETag(row.Version).ToString()
            );
            return;
        }
        await SendAsync(
            http,
            work,
            row.ToTable(),
            new()
            {
                Stored = name,
                Version = row.Version,
                Source = row.Source,
            },
            [],
            output
        );
    }

    private static async Task HistoryAsync(string name, string sex, HttpContext http, CatalogLoader loader)
    {
        new QueryReader(http.Request).RefuseAllButLanguage();
        var which = Address(name, sex);
        var rows = await loader.Catalog.Store.HistoryAsync(name, which, http.RequestAborted);
        if (rows.Count == 0)
            throw NotFound(name, which, null);
        await http.Response.SendJsonAsync(
            rows.ConvertAll(row => new StoredVersion(
                row.Version,
                DateTime.SpecifyKind(row.WrittenAt, DateTimeKind.Utc),
                row.Deleted,
                row.Deleted ? null : row.ToTable().E0,
                row.Source
            ))
        );
    }

    private static async Task PutAsync(string name, string sex, HttpContext http)
    {
        var work = Workspace.For(http);
        var which = WritableAddress(name, sex, http, work.Catalog);
        var (body, faults) = await RequestReader.ReadAsync<object>(http.Request, typeof(StoreTableRequest));
        Validator.Require(body, faults);

        WarningLog warnings = [];
        var request = (StoreTableRequest)body;
        var (table, origin) = TableFromColumns.Build(request, which, work.Catalog.Builder, warnings);
        var (outcome, version) = await WriteAsync(name, which, table, request.Source, http, work.Catalog);
        if (outcome == WriteOutcome.Created)
        {
            (http.Response.StatusCode, http.Response.Headers.Location) = (
                StatusCodes.Status201Created,
                http.Request.Path.ToString()
            );
        }
        await SendAsync(
            http,
            work,
            table,
            origin with
            {
                Stored = name,
                Version = version,
                Source = request.Source,
            },
            warnings,
            new(OutputFormat.Json)
        );
    }

    private static async Task DeleteAsync(string name, string sex, HttpContext http, CatalogLoader loader)
    {
        await WriteAsync(name, WritableAddress(name, sex, http, loader.Catalog), null, null, http, loader.Catalog);
        http.Response.StatusCode = StatusCodes.Status204NoContent;
    }

    private static async Task<(WriteOutcome, int)> WriteAsync(
        string name,
        Sex sex,
        LifeTable? table,
        string? source,
        HttpContext http,
        Catalog catalog
    )
    {
        var (outcome, version) = await catalog.Store.WriteAsync(
            name,
            sex,
            table,
            source,
            current => PreconditionsHold(http.Request, current),
            http.RequestAborted
        );
        return outcome switch
        {
            WriteOutcome.NotFound => throw NotFound(name, sex, null),
            WriteOutcome.PreconditionFailed => throw new ProblemException(
                ProblemCode.PreconditionFailed,
                $"'{name}' is not as the request expects: its ETag is now {(version > 0 ? ETag(version).ToString() : "absent")}. Read it again before writing.",
                $"'{name}' no está como espera la solicitud: su ETag es ahora {(version > 0 ? ETag(version).ToString() : "inexistente")}. Léala de nuevo antes de escribir."
            ),
            _ => (outcome, version),
        };
    }

    /// <summary>A malformed If-Match matches nothing.</summary>
    private static bool PreconditionsHold(HttpRequest request, int? current) =>
        (request.Headers.IfMatch.Count == 0 || Matches(request.GetTypedHeaders().IfMatch, current))
        && !Matches(request.GetTypedHeaders().IfNoneMatch, current);

    /// <summary>Tags compare weakly, because a compressing proxy weakens them.</summary>
    private static bool Matches(IList<EntityTagHeaderValue> tags, int? current) =>
        current is { } version
        && tags.Any(tag =>
            tag.Equals(EntityTagHeaderValue.Any) || tag.Compare(ETag(version), useStrongComparison: false)
        );

    private static EntityTagHeaderValue ETag(int version) => new($"\"{version}\"");

    private static Task SendAsync(
        HttpContext http,
        Workspace work,
        LifeTable table,
        TableOrigin origin,
        WarningLog warnings,
        OutputOptions output
    )
    {
        http.Response.Headers.ETag = ETag(origin.Version!.Value).ToString();
        return new ResultWriter(http, output).SendAsync(
            work.Result(table, new TableShare("stored", origin), warnings),
            Presentation.Table,
            origin.Stored!
        );
    }

    private static Sex Address(string name, string sex)
    {
        List<Fault> found = [];
        var (faults, parsed) = (new Faults(found.Add), Words.Parse<Sex>(sex));
        TableNames.Check("name", name, faults);
        if (parsed is null)
        {
            faults.Add(
                "sex",
                $"is '{Excerpt.Of(sex)}'. Use: male, female, both.",
                $"es '{Excerpt.Of(sex)}'. Use: male, female, both."
            );
        }
        return found.Count == 0 ? parsed!.Value : throw ProblemException.Invalid(found);
    }

    private static Sex WritableAddress(string name, string sex, HttpContext http, Catalog catalog)
    {
        new QueryReader(http.Request).RefuseAllButLanguage();
        return !catalog.IsBuiltIn(name)
            ? Address(name, sex)
            : throw new ProblemException(
                ProblemCode.BuiltInTable,
                $"'{name}' is built in and can't be changed. Store your version under another name.",
                $"'{name}' viene incorporada y no se puede cambiar. Guarde su versión con otro nombre."
            );
    }

    private static ProblemException NotFound(string name, Sex sex, int? version) =>
        new(
            ProblemCode.NotFound,
            $"{TableNames.NotStored(name, sex, version)}",
            $"{TableNames.NotStored(name, sex, version)}"
        );
}
