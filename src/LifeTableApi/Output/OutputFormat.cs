using LifeTableApi.Domain.Messages;
using LifeTableApi.Http;

namespace LifeTableApi.Output;

internal enum OutputFormat
{
    Json,
    Ndjson,
    Csv,
    Xlsx,
    Svg,
}

internal static class OutputFormats
{
    /// <summary>The option that asks for a format.</summary>
    public static Remedy AsRemedy(this OutputFormat format) => Remedy.InQuery("format", Words.Of(format));

    /// <summary>The format that the Accept header prefers; JSON if it names none.</summary>
    public static OutputFormat AcceptedBy(HttpRequest request)
    {
        var accepted = request.GetTypedHeaders().Accept;
        var preferred = accepted
            .Where(type => type.Quality is not 0)
            .OrderByDescending(type => type.Quality ?? 1)
            .Select(type => OfMediaType(type.MediaType.Value))
            .FirstOrDefault(format => format is not null);
        return preferred ?? OutputFormat.Json;
    }

    private static OutputFormat? OfMediaType(string? type) =>
        type?.ToLowerInvariant() switch
        {
            MediaTypes.Csv => OutputFormat.Csv,
            MediaTypes.Xlsx => OutputFormat.Xlsx,
            MediaTypes.Svg => OutputFormat.Svg,
            MediaTypes.Json or MediaTypes.Ndjson or "*/*" => OutputFormat.Json,
            _ => null,
        };
}
