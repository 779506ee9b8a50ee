using LifeTableApi.Calculations;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Http;
using LifeTableApi.Problems;

namespace LifeTableApi.Output;

internal enum OutputFormat
{
    Json,
    Ndjson,
    Csv,
    Xlsx,
    Svg,
}

internal enum CsvStyle
{
    Comma,
    Semicolon,
}

/// <summary>How the client wants its answer, from the query string and Accept.</summary>
/// <param name="SummaryOnly">One row for each table, with its e0.</param>
internal sealed record OutputOptions(OutputFormat Format, bool SummaryOnly = false, CsvStyle CsvStyle = CsvStyle.Comma)
{
    public const string Csv = "text/csv",
        Svg = "image/svg+xml",
        Ndjson = "application/x-ndjson";
    public const string Xlsx = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private static readonly OutputOptions Plain = new(OutputFormat.Json);

    public ChartKind? Chart { get; init; }

    public Sex? ChartSex { get; init; }

    public string? Title { get; init; }

    public int? Width { get; init; }

    /// <summary>For routes that take no other query options.</summary>
    public static OutputOptions From(HttpRequest request)
    {
        if (!request.QueryString.HasValue && request.Headers.Accept.Count == 0)
            return Plain;
        var query = new QueryReader(request);
        var options = From(request, query);
        query.RefuseTheRest();
        return options;
    }

    public static OutputOptions From(HttpRequest request, QueryReader query)
    {
        query.Value("lang", LanguageTags.Parse, "en", "es");
        var (format, style) = (
            query.Word<OutputFormat>("format") ?? Accepted(request),
            query.Word<CsvStyle>("csvStyle")
        );
        var options = new OutputOptions(
            format,
            query.Value<bool?>("columns", text => text == "e0" ? true : null, "e0") ?? false,
            style ?? CsvStyle.Comma
        )
        {
            Chart = query.Word<ChartKind>("chart"),
            ChartSex = query.Word<Sex>("chartSex"),
            Title = query.Value("title", text => text.Length <= 120 ? text : null, "≤ 120 characters"),
            Width = query.Whole("width", 300, 2000),
        };

        Needs("csvStyle", style is not null, format == OutputFormat.Csv, "format=csv");
        Needs("columns", options.SummaryOnly, format != OutputFormat.Svg, "format=json, csv, xlsx");
        foreach (var name in new[] { "chart", "chartSex", "title", "width" })
            Needs(name, request.Query.ContainsKey(name), format == OutputFormat.Svg, "format=svg");
        return options;

        void Needs(string name, bool given, bool applies, string what)
        {
            if (given && !applies)
            {
                query.Faults.Add(
                    new(name, new($"{name} applies only with {what}.", $"{name} solo se aplica con {what}."))
                );
            }
        }
    }

    public void RequireSuitable(Operation operation)
    {
        if (SummaryOnly && !operation.ReportColumns.Intersect(["ex", "e0"]).Any())
        {
            throw ProblemException.Invalid(
                "columns",
                $"{operation.Name} has no e0 of its own. Leave columns out.",
                $"{operation.Name} no tiene e0 propia. Omita columns."
            );
        }
    }

    /// <summary>For routes that answer only in JSON.</summary>
    public static void JsonOnly(QueryReader query)
    {
        query.Value("lang", LanguageTags.Parse, "en", "es");
        query.RefuseTheRest();
    }

    private static OutputFormat Accepted(HttpRequest request) =>
        request
            .GetTypedHeaders()
            .Accept.Where(accepted => accepted.Quality is not 0)
            .OrderByDescending(accepted => accepted.Quality ?? 1)
            .Select(accepted =>
                accepted.MediaType.Value?.ToLowerInvariant() switch
                {
                    Csv => OutputFormat.Csv,
                    Xlsx => OutputFormat.Xlsx,
                    Svg => OutputFormat.Svg,
                    "application/json" or Ndjson or "*/*" => OutputFormat.Json,
                    _ => (OutputFormat?)null,
                }
            )
            .FirstOrDefault(format => format is not null)
        ?? OutputFormat.Json;
}
