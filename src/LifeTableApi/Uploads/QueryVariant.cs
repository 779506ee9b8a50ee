using Microsoft.Extensions.Primitives;

namespace LifeTableApi.Uploads;

/// <summary>Lets whatever reads a request's options read some that no client sent.</summary>
internal static class QueryVariant
{
    /// <summary>A request that has only these options. Of two with one name, the later stands.</summary>
    public static HttpRequest Of(IEnumerable<KeyValuePair<string, string>> options)
    {
        Dictionary<string, StringValues> byName = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, value) in options)
            byName[name] = value;

        var request = new DefaultHttpContext().Request;
        request.Query = new QueryCollection(byName);
        return request;
    }

    public static IEnumerable<KeyValuePair<string, string>> OptionsOf(HttpRequest request) =>
        request.Query.Select(option => KeyValuePair.Create(option.Key, option.Value.ToString()));
}
