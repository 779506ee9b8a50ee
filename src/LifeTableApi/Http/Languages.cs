using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Http;

internal static class Languages
{
    public const string Option = "lang";

    /// <summary>By ?lang=, then by Accept-Language, then English.</summary>
    public static Language Of(HttpRequest request) => InQuery(request) ?? InHeader(request) ?? Language.English;

    private static Language? InQuery(HttpRequest request) =>
        request.QueryString.HasValue ? LanguageTags.Parse(request.Query[Option]) : null;

    private static Language? InHeader(HttpRequest request)
    {
        if (request.Headers.AcceptLanguage.Count == 0)
            return null;

        var accepted = request.GetTypedHeaders().AcceptLanguage;
        return accepted
            .Where(tag => tag.Quality is not 0)
            .OrderByDescending(tag => tag.Quality ?? 1)
            .Select(tag => LanguageTags.Parse(tag.Value.Value))
            .FirstOrDefault(language => language is not null);
    }
}
