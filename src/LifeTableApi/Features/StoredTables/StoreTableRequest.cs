using LifeTableApi.Http;
using LifeTableApi.Reference;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.StoredTables;

/// <summary>An office's own limit or standard table: age with lx, qx or mx.</summary>
internal sealed record StoreTableRequest : TableInput
{
    private const int LongestSource = 1000;

    private static readonly RequestRules<StoreTableRequest> Rules = new(Check);

    /// <summary>Where the table comes from, in up to 1000 characters.</summary>
    public string? Source { get; init; }

    /// <summary>One that has passed its rules.</summary>
    public static async Task<StoreTableRequest> ReadAsync(HttpRequest http)
    {
        var (request, faults) = await RequestReader.ReadAsync<StoreTableRequest>(http, typeof(StoreTableRequest));
        Rules.Require(request, faults);
        return request;
    }

    private static void Check(StoreTableRequest request, Faults faults)
    {
        request.CheckColumns(faults);

        // PostgreSQL can't store a NUL in text.
        if (request.Source is { } source && (source.Length > LongestSource || source.Contains('\0')))
            faults.Add(new StoredTableMessages.SourceNotShortText("source", source.Length, LongestSource));
    }
}
