using LifeTableApi.Admission;
using LifeTableApi.Batches;
using LifeTableApi.Calculations;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Hosting;
using LifeTableApi.Http;
using LifeTableApi.Output;
using LifeTableApi.Problems;
using LifeTableApi.Results;
using LifeTableApi.Uploads;

namespace LifeTableApi.CommandLine;

/// <summary>Calls the batch's own endpoint, with a request that never crosses a network.</summary>
internal sealed class LocalBatch(BatchRoutes routes, string route, IReadOnlyList<InputFile> files, RunReport report)
    : ILocalCaller
{
    private readonly DefaultHttpContext http = new();
    private ResultView view;

    public required Terminal Terminal { get; init; }

    public required Flags Flags { get; init; }

    /// <summary>Null until the files have been opened.</summary>
    public Func<int>? CountItems { get; private set; }

    /// <summary>Null where the files are to choose the calculation.</summary>
    private Operation? Operation => route == BatchRoutes.AnyTables ? null : routes.Named(route);

    private PartChooser Parts => new(Operation, files);

    /// <summary>False if the batch was refused, or broke off. The report has then said why.</summary>
    public async Task<bool> RunAsync(QueryString query, Stream output, IServiceProvider services)
    {
        Parts.RequireFewEnough();
        Flags.FileFields = Operation?.FileInput?.Fields ?? [];

        var audience = new Audience(Terminal.Language, Flags.Of);
        http.RequestServices = services;
        http.Request.QueryString = query;
        http.Response.Body = output;
        http.Features.Set(audience);
        http.Features.Set<ILocalCaller>(this);

        var log = new TerminalLog(Terminal);
        try
        {
            var limits = services.GetRequiredService<LimitSettings>();
            var capacity = services.GetRequiredService<Capacity>();
            await new BatchEndpoints(routes).RunAsync(route, http, limits, capacity, log);
            return true;
        }
        catch (Exception failure) when (failure is not (MisuseException or IOException))
        {
            report.AddRefusal(Failures.Describe(failure, audience, log));
            return false;
        }
    }

    public async Task SupplyAsync(Upload upload)
    {
        // A pipe can be read only once, so the files are spooled before their content says which is which.
        List<Spool> spools = [];
        foreach (var (place, file) in files.Index())
        {
            await using var content = file.Open();
            spools.Add(await upload.AddAsync($"{place}", content));
        }

        if (files.Count > 1)
            NameParts(upload, spools);
    }

    public void Opened(BatchPlan plan, Func<BatchPlan> reopen)
    {
        CountItems = () => reopen().Source.Items.Count();
        Flags.FileFields = plan.Operation.FileInput?.Fields ?? [];
        view = plan.Query.Output.ViewIn(OutputOptions.AudienceOf(http.Request));
        if (Operation is null)
            report.Note(new RunMessages.RouteChosen(plan.Operation.Name));
    }

    public void Answered(BatchAnswer answer) => report.Add(answer, view);

    private void NameParts(Upload upload, List<Spool> spools)
    {
        var options = new UploadOptions(http.Request, new QueryReader(http.Request), routes.Pairs).Common;
        var parts = Parts.Choose(spools.ConvertAll(spool => new FileSigns(spool, options)));
        foreach (var (place, file) in files.Index())
        {
            var name = ReadOptions.NameOf(parts[place]);
            upload.Rename($"{place}", name);
            if (file.Part is null)
                report.Note(new RunMessages.PartChosen(name, file.Path));
        }
    }
}
