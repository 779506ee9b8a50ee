using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Hosting;
using LifeTableApi.Output;
using LifeTableApi.Reference;
using LifeTableApi.Results;

namespace LifeTableApi.Calculations;

/// <summary>What a calculation needs besides its request. One serves a whole batch, from several threads.</summary>
internal sealed class Workspace(
    Catalog catalog,
    ServiceMetrics metrics,
    Audience audience,
    CancellationToken cancellation
)
{
    private TableResolver? tables;

    public Catalog Catalog => catalog;

    public ServiceMetrics Metrics => metrics;

    public Audience Audience => audience;

    public Language Language => audience.Language;

    public CancellationToken Cancellation => cancellation;

    /// <summary>Made on first use, since most requests refer to no table.</summary>
    public TableResolver Tables => LazyInitializer.EnsureInitialized(ref tables, () => new(catalog, cancellation));

    public static Workspace For(HttpContext http)
    {
        var catalog = http.RequestServices.GetRequiredService<Catalog>();
        var metrics = http.RequestServices.GetRequiredService<ServiceMetrics>();
        return new Workspace(catalog, metrics, OutputOptions.AudienceOf(http.Request), http.RequestAborted);
    }

    /// <summary>Warnings in the client's words.</summary>
    public WarningBody[] Bodies(IEnumerable<Warning> warnings) => [.. warnings.Select(Body)];

    /// <summary>Every table leaves through here, so every table gets the consistency checks.</summary>
    public LifeTableResult Result(
        LifeTable table,
        MethodReport method,
        WarningLog warnings,
        ExpectancyInterval? interval = null
    )
    {
        Consistency.Check(table, warnings);
        return new LifeTableResult(table, interval, method, Bodies(warnings));
    }

    private WarningBody Body(Warning warning) => WarningBody.Of(warning, audience);
}
