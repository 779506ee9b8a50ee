using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Publishing;
using LifeTableApi.Http;
using LifeTableApi.Results;

namespace LifeTableApi.Output;

internal enum CsvStyle
{
    Comma,
    Semicolon,
}

/// <summary>What ?layout= can ask for in place of the workbook that programs read.</summary>
internal enum WorkbookLayout
{
    Publication,
}

/// <summary>How the client wants its answer, from the query string and Accept.</summary>
internal sealed record OutputOptions(OutputFormat Format)
{
    public const string LayoutOption = "layout";

    public const int NarrowestChart = 300;
    public const int WidestChart = 2000;
    public const int DefaultChartWidth = 760;

    private static readonly string[] ChartOptionNames = ["chart", "chartSex", "width"];
    private static readonly string[] PublicationOptionNames = ["source", "notes"];
    private static readonly Remedy AsPublication = Remedy.InQuery(LayoutOption, Words.Of(WorkbookLayout.Publication));

    public static OutputOptions PlainJson { get; } = new(OutputFormat.Json);

    public CsvStyle CsvStyle { get; init; }

    /// <summary>Null for the route's usual columns.</summary>
    public ColumnChoice? Columns { get; init; }

    public ChartKind? Chart { get; init; }

    public Sex? ChartSex { get; init; }

    public bool IsPublication { get; init; }

    /// <summary>The client's own words. A chart takes only the title.</summary>
    public Imprint Imprint { get; init; } = Imprint.None;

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
            IsPublication = query.Word<WorkbookLayout>(LayoutOption) is not null,
            Imprint = new Imprint(query.Text("title"), query.Text("source"), query.Text("notes")),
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
        CheckPublishing(options, query);
        return options;
    }

    /// <summary>
    /// For the messages within a result. Marks are for JSON and publications: nothing replaces them in other files.
    /// </summary>
    public static Audience AudienceOf(HttpRequest request)
    {
        if (request.QueryString.HasValue && request.Query[LayoutOption] == AsPublication.Value)
            return PublicationWriter.AudienceOf(request);

        var audience = Audiences.Of(request);
        if (audience.Naming is null)
            return audience;

        var isJson = From(request, new QueryReader(request)).Format is OutputFormat.Json or OutputFormat.Ndjson;
        return isJson ? audience : Audiences.Unmarked(request);
    }

    public ResultView ViewIn(Audience audience) => new(Columns, audience);

    private static void CheckPublishing(OutputOptions options, QueryReader query)
    {
        query.Faults.AddRange(TextLimits.FaultsOf(options.Imprint));
        if (options.IsPublication)
        {
            if (options.Format != OutputFormat.Xlsx)
                RefuseWithout(OutputFormat.Xlsx, LayoutOption, query);
            if (options.Columns == ColumnChoice.SingleYearRatios)
            {
                var ratios = Remedy.InQuery("columns", Words.Of(ColumnChoice.SingleYearRatios));
                query.Refuse("columns", new PublishingMessages.RatiosArePrinted(ratios));
            }
            return;
        }

        foreach (var option in PublicationOptionNames.Where(query.Has))
            query.Refuse(option, new OutputMessages.NeedsFormat(option, AsPublication));
        if (query.Has("title") && options.Format != OutputFormat.Svg)
        {
            query.Refuse(
                "title",
                new PublishingMessages.TitleNeedsChartOrBook(OutputFormat.Svg.AsRemedy(), AsPublication)
            );
        }
    }

    private static void RefuseWithout(OutputFormat needed, string option, QueryReader query) =>
        query.Refuse(option, new OutputMessages.NeedsFormat(option, needed.AsRemedy()));

    private static void RefuseColumnsWithout(OutputFormat needed, OutputFormat[] others, QueryReader query) =>
        query.Refuse("columns", new OutputMessages.NeedsOneOfFormats("columns", needed.AsRemedy(), others));
}
