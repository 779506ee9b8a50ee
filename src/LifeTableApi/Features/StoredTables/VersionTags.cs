using Microsoft.Net.Http.Headers;

namespace LifeTableApi.Features.StoredTables;

/// <summary>A stored table's ETag is its version.</summary>
internal static class VersionTags
{
    public static string Of(int version) => $"\"{version}\"";

    public static bool ClientHas(HttpRequest request, int version) =>
        Match(request.GetTypedHeaders().IfNoneMatch, version);

    /// <summary>Whether If-Match and If-None-Match hold. A malformed If-Match matches nothing.</summary>
    /// <param name="current">Null if there is no such table.</param>
    public static bool AllowWrite(HttpRequest request, int? current)
    {
        var headers = request.GetTypedHeaders();
        var isAsExpected = request.Headers.IfMatch.Count == 0 || Match(headers.IfMatch, current);
        return isAsExpected && !Match(headers.IfNoneMatch, current);
    }

    private static bool Match(IList<EntityTagHeaderValue> tags, int? version)
    {
        if (version is null)
            return false;

        // Tags compare weakly, because a compressing proxy weakens them.
        var current = new EntityTagHeaderValue(Of(version.Value));
        return tags.Any(tag =>
            tag.Equals(EntityTagHeaderValue.Any) || tag.Compare(current, useStrongComparison: false)
        );
    }
}
