using LifeTableApi.Batches;
using LifeTableApi.Http;
using LifeTableApi.Problems;

namespace LifeTableApi.CommandLine;

/// <summary>At a prompt, a route goes by its batch's name.</summary>
internal static class RouteNames
{
    private const string BatchPrefix = "batch/";

    /// <summary>The name for a route that may be written as in the API, such as life-tables/from-rates.</summary>
    public static string NameOf(this BatchRoutes routes, string route)
    {
        if (route.StartsWith(BatchPrefix, StringComparison.Ordinal))
            return route[BatchPrefix.Length..];

        return routes.All.FirstOrDefault(operation => operation.Route == route)?.Name ?? route;
    }

    /// <summary>The same, for what a user typed. It refuses a route that doesn't exist.</summary>
    public static string Require(this BatchRoutes routes, string typed)
    {
        var name = routes.NameOf(typed);
        if (routes.Names.Contains(name))
            return name;

        var shown = Excerpt.Of(typed);
        if (File.Exists(typed))
            throw new MisuseException(new RunMessages.FileInPlaceOfRoute(typed));

        var similar = Spelling.Nearest(name, routes.Names) ?? Array.Find(routes.Names, EndsAsTyped);
        if (similar is not null)
            throw new MisuseException(new RunMessages.RouteMistyped(shown, similar));
        throw new MisuseException(new RunMessages.RouteUnknown(shown, routes.Names));

        bool EndsAsTyped(string known) => known.EndsWith("-" + name, StringComparison.OrdinalIgnoreCase);
    }
}
