using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Publishing;
using LifeTableApi.Files.Writing;
using LifeTableApi.Http;
using LifeTableApi.Problems;
using LifeTableApi.Results;

namespace LifeTableApi.Output;

/// <summary>Gathers results into a workbook to publish, and sends it.</summary>
internal sealed class PublicationWriter
{
    private readonly HttpContext http;
    private readonly Publication publication;
    private readonly ResultView view;

    public PublicationWriter(HttpContext http, Imprint imprint, ColumnChoice? columns = null)
    {
        this.http = http;

        // The book's own summary is wanted then, which takes e0 and its bounds from whole tables.
        var hasOnlySummary = columns == ColumnChoice.E0;
        publication = new Publication(imprint, Languages.Of(http.Request)) { HasOnlySummary = hasOnlySummary };
        view = new ResultView(hasOnlySummary ? null : columns, AudienceOf(http.Request)) { IsForPrint = true };
    }

    /// <summary>The book finds the API's names in its warnings by their marks.</summary>
    public static Audience AudienceOf(HttpRequest request) => Audience.OfMarks(Languages.Of(request));

    public void Add(ResultBody result, string? label = null)
    {
        var hasOwnSummary = result is EstimatesResult && view.Columns is null;
        Add(hasOwnSummary ? SummaryAndAges(result) : result.KeyedReport(view), label);
    }

    public void Add(IEnumerable<ReportItem> tables, string? label = null)
    {
        if (publication.TryAdd(tables, label))
            return;

        var summaryAlone = Remedy.InQuery("columns", Words.Of(ColumnChoice.E0));
        var message = new PublishingMessages.TooManyRows(Publication.MostRows, summaryAlone);
        throw new ProblemException(ProblemCode.RequestTooLarge, message);
    }

    public Task SendAsync() =>
        LargeSheets.SendWorkbookAsync(
            http,
            file => publication.WriteAsync(file, http.RequestAborted),
            publication.FileName
        );

    /// <summary>Estimates open with their summary, as life tables do.</summary>
    private IEnumerable<ReportItem> SummaryAndAges(ResultBody estimates)
    {
        var summary = estimates.KeyedReport(view with { Columns = ColumnChoice.Summary });
        return summary.Concat(estimates.KeyedReport(view).Where(table => table.RowCount > 1).Select(WithoutIndices));

        // A plain sheet has the indices, which come with verdicts, on its first row of ages.
        ReportItem WithoutIndices(ReportItem table) =>
            table.Verdicts is null
                ? table
                : table with
                {
                    Columns = table.Columns.ExceptBy(estimates.SummaryNames, column => column.Key).ToDictionary(),
                };
    }
}
