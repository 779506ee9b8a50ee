using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Http;

internal static class Languages
{
    /// <summary>By ?lang=, then by Accept-Language, then English.</summary>
    public static Language Of(HttpRequest request)
    {
        if (request.QueryString.HasValue && Named(request.Query["lang"]) is { } asked)
            return asked;
        if (request.Headers.AcceptLanguage.Count == 0)
            return Language.English;
        return request
            .GetTypedHeaders()
            .AcceptLanguage.Where(accepted => accepted.Quality is not 0)
            .OrderByDescending(accepted => accepted.Quality ?? 1)
            .Select(accepted => Named(accepted.Value.Value))
            .FirstOrDefault(language => language is not null)
            ?? Language.English;
    }

    public static Language? Named(string? tag) =>
        tag?.Split('-')[0].ToLowerInvariant() switch
        {
            "en" => Language.English,
            "es" => Language.Spanish,
            _ => null,
        };
}
