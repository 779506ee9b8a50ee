using LifeTableApi.Batches;
using LifeTableApi.Calculations;
using LifeTableApi.Domain.Messages;
using LifeTableApi.FileInputs;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Hosting;
using LifeTableApi.Http;
using LifeTableApi.Reference;
using LifeTableApi.Requests;

namespace LifeTableApi.Startup;

/// <summary>
/// Builds tables that nobody receives, so that the runtime compiles and optimizes their code before a client needs it.
/// No request waits for it, and the metrics omit it.
/// </summary>
/// <param name="fromRates">The calculation that takes <see cref="SampleTables"/>.</param>
internal sealed partial class WarmUp(WebApplication app, Operation fromRates)
{
#if DEBUG
    // A debug build is never optimized.
    private const bool IsOnByDefault = false;
#else
    private const bool IsOnByDefault = true;
#endif

    // The runtime counts a method's calls only after a lull in compiling, and then optimizes it in steps.
    private const int Rounds = 4;
    private const int TablesInRound = 300;
    private static readonly TimeSpan Lull = TimeSpan.FromMilliseconds(200);

    private readonly bool isOn = app.Configuration.GetValue("WarmUp", IsOnByDefault);
    private readonly ILogger logger = app.Services.GetRequiredService<ILogger<WarmUp>>();
    private readonly CancellationToken stopping = app.Lifetime.ApplicationStopping;

    /// <summary>Prepares at once what the first request needs, and does the rest once the service listens.</summary>
    public void Start()
    {
        if (!isOn)
            return;

        InBackground(PrepareJson);
        app.Lifetime.ApplicationStarted.Register(() => InBackground(Rehearse));
    }

    /// <summary>On a thread of its own, which takes none from requests and never delays an exit.</summary>
    private void InBackground(Action step)
    {
        var thread = new Thread(() => RunHarmlessly(step)) { IsBackground = true, Name = nameof(WarmUp) };
        thread.Start();
    }

    private void RunHarmlessly(Action step)
    {
        try
        {
            step();
        }
        catch (Exception fault)
        {
            if (!stopping.IsCancellationRequested)
                LogFailure(fault);
        }
    }

    private void PrepareJson()
    {
        var (request, _) = RequestReader.Read<RequestBody>(SampleTables.Line(), fromRates.RequestType);
        _ = fromRates.FaultsOf(request);
        _ = Json.ContractOf(fromRates.ResultType);
        _ = app.Services.GetRequiredService<CatalogLoader>().Catalog;
    }

    private void Rehearse()
    {
        var catalog = app.Services.GetRequiredService<CatalogLoader>().Catalog;
        var metrics = app.Services.GetRequiredService<ServiceMetrics>();
        var work = new Workspace(catalog, metrics, Language.English, stopping);
        var rehearsal = new Rehearsal(fromRates, work, stopping);

        for (var round = 0; round < Rounds; round++)
        {
            AnswerLines(rehearsal);
            if (stopping.WaitHandle.WaitOne(Lull))
                return;

            ReadFile(catalog);
        }
        LogDone();
    }

    private static void AnswerLines(Rehearsal rehearsal)
    {
        var line = SampleTables.Line();
        for (var i = 0; i < TablesInRound; i++)
        {
            var result = rehearsal.Result(new NdjsonItem(line, defaults: []));
            JsonSerializer.Serialize(Stream.Null, result, result.GetType(), Json.Options);
        }
    }

    private void ReadFile(Catalog catalog)
    {
        var csv = SampleTables.Csv(TablesInRound);
        var file = new DataFile(() => new MemoryStream(csv), Measure.Mx, holdsOnlyThis: true, new(), stopping);
        foreach (var table in file.Tables())
        {
            var reading = new FileReading(catalog.Builder);
            table.CheckNumbers(reading.Warnings);
            reading.ReadRates(table);
        }
    }

    [LoggerMessage(LogLevel.Information, "The warm-up is done")]
    private partial void LogDone();

    [LoggerMessage(LogLevel.Warning, "The warm-up failed, so the first requests will be slower")]
    private partial void LogFailure(Exception fault);
}
