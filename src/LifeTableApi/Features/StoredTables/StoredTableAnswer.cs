using LifeTableApi.Calculations;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Output;
using LifeTableApi.Reference;
using LifeTableApi.Results;

namespace LifeTableApi.Features.StoredTables;

internal static class StoredTableAnswer
{
    /// <summary>Sends a table that has been read or written, with its version as the ETag.</summary>
    public static Task SendAsync(HttpContext http, ResolvedTable stored, WarningLog warnings, OutputOptions output)
    {
        var (table, origin) = stored;
        http.Response.Headers.ETag = VersionTags.Of(origin.Version!.Value);

        var result = Workspace.For(http).Result(table, new TableShare("stored", origin), warnings);
        return new ResultWriter(http, output).SendAsync(result, Presentation.Table, fileName: origin.Stored!);
    }
}
