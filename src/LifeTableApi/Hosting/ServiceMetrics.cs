using System.Diagnostics.Metrics;

namespace LifeTableApi.Hosting;

/// <summary>The service's own counters, beside those of the runtime and the web server.</summary>
internal sealed class ServiceMetrics
{
    public const string Name = "LifeTableApi";

    private readonly Counter<long> results;
    private readonly Counter<long> batchFailures;

    public ServiceMetrics(IMeterFactory meters)
    {
        var meter = meters.Create(Name);
        results = meter.CreateCounter<long>(
            "lifetable.results",
            description: "Calculations completed, singly or in a batch."
        );
        batchFailures = meter.CreateCounter<long>(
            "lifetable.batch.failures",
            description: "Tables of a batch that were answered with an error."
        );
    }

    public void CountResult(string operation) =>
        results.Add(1, new KeyValuePair<string, object?>("operation", operation));

    public void CountBatchFailure(string code) => batchFailures.Add(1, new KeyValuePair<string, object?>("code", code));
}
