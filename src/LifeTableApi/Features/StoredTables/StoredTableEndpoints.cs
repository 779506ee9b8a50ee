using LifeTableApi.Documentation;

namespace LifeTableApi.Features.StoredTables;

/// <summary>The tables that come with the service, and an office's own, each with its earlier versions.</summary>
internal static class StoredTableEndpoints
{
    public static void MapStoredTables(this RouteGroupBuilder api)
    {
        var tables = api.MapGroup("reference/tables").WithTags(Tags.ReferenceData);
        TableReads.Map(tables);
        TableWrites.Map(tables);
    }
}
