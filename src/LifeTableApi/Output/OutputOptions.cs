using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Http;
using LifeTableApi.Problems;
using LifeTableApi.Results;

namespace LifeTableApi.Output;

internal enum CsvStyle
{
    Comma,
    Semicolon,
}

/// <summary>How the client wants its answer, from the query string and Accept.</summary>
internal sealed record OutputOptions(OutputFormat Format)
{
    public const int NarrowestChart = 300;
    public const int WidestChart = 2000;
    public const int DefaultChartWidth = 760;

    private const int LongestTitle = 120;

    private static readonly string[] ChartOptionNames = ["chart", "chartSex", "title", "width"];

    public static OutputOptions PlainJson { get; } = new(OutputFormat.Json);

    public CsvStyle CsvStyle { get; init; }

    /// <summary>Null for the route's usual columns.</summary>
    public ColumnChoice? Columns { get; init; }

    public ChartKind? Chart { get; init; }

    public Sex? ChartSex { get; init; }

    public string? Title { get; init; }

    public int Width { get; init; } = DefaultChartWidth;

    /// <summary>For routes that take no other query options.</summary>
    public static OutputOptions From(HttpRequest request)
    {
        if (!request.QueryString.HasValue && request.Headers.Accept.Count == 0)
            return PlainJson;

        var query = new QueryReader(request);
        var options = From(request, query);
        query.RefuseTheRest();
        return options;
    }

    /// <summary>Leaves its faults in the reader, to be thrown with those of the route's other options.</summary>
    public static OutputOptions From(HttpRequest request, QueryReader query)
    {
        query.CheckLanguage();
        var format = query.Word<OutputFormat>("format") ?? OutputFormats.AcceptedBy(request);
        var csvStyle = query.Word<CsvStyle>("csvStyle");
        var options = new OutputOptions(format)
        {
            CsvStyle = csvStyle ?? CsvStyle.Comma,
            Columns = query.Word<ColumnChoice>("columns"),
            Chart = query.Word<ChartKind>("chart"),
            ChartSex = query.Word<Sex>("chartSex"),
            Title = ChartTitle(query),
            Width = query.Whole("width", NarrowestChart, WidestChart) ?? DefaultChartWidth,
        };

        // An option that the format would ignore is refused.
        if (csvStyle is not null && format != OutputFormat.Csv)
            RefuseWithout(OutputFormat.Csv, "csvStyle", query);
        if (options.Columns == ColumnChoice.SingleYearRatios && format is not (OutputFormat.Csv or OutputFormat.Xlsx))
            RefuseColumnsWithout(OutputFormat.Csv, [OutputFormat.Xlsx], query);
        else if (options.Columns is not null && format == OutputFormat.Svg)
            RefuseColumnsWithout(OutputFormat.Json, [OutputFormat.Csv, OutputFormat.Xlsx], query);
        if (format != OutputFormat.Svg)
        {
            foreach (var option in ChartOptionNames.Where(query.Has))
                RefuseWithout(OutputFormat.Svg, option, query);
        }
        return options;
    }

    /// <summary>
    /// For the messages within a result. Marks are for JSON alone, since nothing replaces them in a file.
    /// </summary>
    public static Audience AudienceOf(HttpRequest request)
    {
        var audience = Audiences.Of(request);
        if (audience.Naming is null)
            return audience;

        var isJson = From(request, new QueryReader(request)).Format is OutputFormat.Json or OutputFormat.Ndjson;
        return isJson ? audience : Audiences.Unmarked(request);
    }

    public ResultView ViewIn(Audience audience) => new(Columns, audience);

    private static string? ChartTitle(QueryReader query)
    {
        var title = query.Text("title");
        if (title?.Length > LongestTitle)
            query.Refuse("title", new OutputMessages.TitleTooLong(Excerpt.Of(title), LongestTitle));
        return title;
    }

    private static void RefuseWithout(OutputFormat needed, string option, QueryReader query) =>
        query.Refuse(option, new OutputMessages.NeedsFormat(option, needed.AsRemedy()));

    private static void RefuseColumnsWithout(OutputFormat needed, OutputFormat[] others, QueryReader query) =>
        query.Refuse("columns", new OutputMessages.NeedsOneOfFormats("columns", needed.AsRemedy(), others));
}
