using LifeTableApi.Documentation;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Http;
using LifeTableApi.Results;

namespace LifeTableApi.Output;

/// <summary>The <see cref="OutputOptions"/>, for the OpenAPI document.</summary>
internal static class OutputParameters
{
    public static Parameter Language { get; } =
        new(Languages.Option, "The language of messages, headings and charts. By default, Accept-Language.")
        {
            Values = LanguageTags.All,
        };

    /// <summary>For a route whose one result can also be a sheet or a chart.</summary>
    public static RouteNotes InAnyFormat(this RouteNotes notes, Presentation presentation) =>
        notes with
        {
            Parameters = [.. notes.Parameters, .. Sheets(OutputFormat.Json), .. Charts(presentation)],
            Result = "The result. With `format`, or the matching Accept header, a CSV file, a workbook or a chart.",
        };

    public static IEnumerable<Parameter> Sheets(OutputFormat defaultFormat)
    {
        OutputFormat[] formats = [defaultFormat, OutputFormat.Csv, OutputFormat.Xlsx, OutputFormat.Svg];

        yield return new("format", "The form of the answer.") { Values = WordsOf(formats) };
        yield return Language;

        const string columns =
            "e0 gives one row for each table. summary adds e60, e65, q0, q5, adultQ, medianAgeAtDeath, "
            + "modalAgeAtDeath and lifespanDisparity. On a sheet, single-year-ratios gives 1Sx in place of Sx.";
        yield return new("columns", columns) { Values = Words.All(typeof(ColumnChoice)) };
        yield return new("csvStyle", "With format=csv: semicolon also writes decimal commas.")
        {
            Values = Words.All(typeof(CsvStyle)),
        };

        yield return new(OutputOptions.LayoutOption, "With format=xlsx: a workbook that is set for print.")
        {
            Values = Words.All(typeof(WorkbookLayout)),
        };
        yield return new("title", "With layout=publication or format=svg: a title of your own.");
        yield return new("source", "With layout=publication: the source, below each table.");
        yield return new("notes", "With layout=publication: your notes, below each table.");
    }

    private static IEnumerable<Parameter> Charts(Presentation presentation)
    {
        var charts = WordsOf(presentation.Charts);
        yield return new("chart", "With format=svg: what to draw. The default is the first.") { Values = charts };

        if (presentation.TakesChartSex)
        {
            var usual = presentation.DefaultChartSex;
            yield return new(
                "chartSex",
                $"With format=svg: whose chart by age to draw. The default is {Words.Of(usual)}."
            )
            {
                Values = WordsOf(new[] { Sex.Male, Sex.Female, usual }.Distinct()),
            };
        }

        var width =
            "With format=svg: the width in pixels, "
            + $"from {OutputOptions.NarrowestChart} to {OutputOptions.WidestChart}. "
            + $"The default is {OutputOptions.DefaultChartWidth}.";
        yield return new("width", width) { IsWholeNumber = true };
    }

    private static string[] WordsOf<T>(IEnumerable<T> options)
        where T : Enum => [.. options.Select(option => Words.Of(option))];
}
