using LifeTableApi.Admission;
using LifeTableApi.Calculations;
using LifeTableApi.Files.Reading;
using LifeTableApi.Hosting;
using LifeTableApi.Http;
using LifeTableApi.Uploads;
using FileCells = LifeTableApi.Files.Reading.FilePreview;

namespace LifeTableApi.Batches;

/// <summary>Answers file-previews.</summary>
internal sealed class PreviewEndpoint(BatchRoutes routes)
{
    private const string FromOption = "from";
    private const string RouteOption = "route";
    private const string TablesOption = "tables";

    public async Task RunAsync(HttpContext http, LimitSettings limits, Capacity capacity, ILogger<BatchRun> logger)
    {
        var query = new QueryReader(http.Request);
        var firstRow = query.Whole(FromOption, low: 1) ?? 1;
        var route = query.Value(RouteOption, KnownRoute, routes.Names) ?? BatchRoutes.AnyTables;
        var tablesTried = query.Whole(TablesOption, low: 0, high: Previewer.MostTables) ?? Previewer.MostTables;
        var options = new UploadOptions(http.Request, query, routes.Pairs).Common;
        TakeRequestFields(query);
        query.RefuseAllButLanguage();

        using var upload = new Upload(limits.UploadMegabytes, routes.Pairs, SpoolShare.Of(http));
        await upload.ReceiveAsync(http);

        var file = upload.OnlyPart();
        var work = Workspace.For(http);
        var asBatch = QueryVariant.Of(QueryVariant.OptionsOf(http.Request).Where(option => !IsOwn(option.Key)));
        var cancellation = http.RequestAborted;
        var reading = UploadCost.OfFiles(upload, routes.IsHeavy(route));
        using var reserved = await capacity.ReserveForUploadAsync(reading, cancellation);
        await http.Response.SendJsonAsync(await OwnThread.Run(Preview, cancellation));

        FilePreview Preview()
        {
            var cells = FileCells.Of(file.OpenRead, options, firstRow, cancellation);
            var layout = new Outliner(file.OpenRead, options, cancellation).Of(cells);
            var contents = new PreviewContents(file.OpenRead, options, cancellation);
            var measures = contents.Measures();
            var preview = new FilePreview(cells.Sheet, cells.Rows)
            {
                Layout = layout,
                Measures = measures,
                Survey = contents.SurveyRoute(file.Length, measures),
            };

            var opener = new BatchOpener(routes, upload, work);
            return new Previewer(opener, route, asBatch, work, logger).Explain(preview, tablesTried, cancellation);
        }
    }

    private static bool IsOwn(string option) =>
        new[] { FromOption, RouteOption, TablesOption }.Contains(option, StringComparer.OrdinalIgnoreCase);

    private string? KnownRoute(string name) => routes.Names.Contains(name) ? name : null;

    /// <summary>Lets through the fields of any route that takes a file. The chosen route checks their values.</summary>
    private void TakeRequestFields(QueryReader query)
    {
        var fields = routes
            .All.Where(operation => operation.FileInput is not null)
            .SelectMany(operation => Json.ContractOf(operation.RequestType).SettableFields())
            .Select(field => field.Name)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);

        foreach (var option in query.Unread.Where(name => fields.Contains(name.Split('.')[0])).ToArray())
            query.Text(option);
    }
}
