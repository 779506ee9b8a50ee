using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Hosting;
using LifeTableApi.Http;
using LifeTableApi.Reference;
using LifeTableApi.Results;

namespace LifeTableApi.Calculations;

/// <summary>What a handler needs besides its request. One serves a whole batch, from several threads.</summary>
internal sealed class Workspace(
    Catalog catalog,
    ServiceMetrics metrics,
    Language language,
    CancellationToken cancellation
)
{
    private TableResolver? tables;

    public Catalog Catalog => catalog;

    public ServiceMetrics Metrics => metrics;

    public Language Language => language;

    public TableResolver Tables => LazyInitializer.EnsureInitialized(ref tables, () => new(catalog, cancellation));

    public static Workspace For(HttpContext http) =>
        new(
            http.RequestServices.GetRequiredService<CatalogLoader>().Catalog,
            http.RequestServices.GetRequiredService<ServiceMetrics>(),
            Languages.Of(http.Request),
            http.RequestAborted
        );

    public WarningBody[] Bodies(IEnumerable<Warning> warnings) =>
        [
            .. warnings.Select(warning => new WarningBody(
                Words.Of(warning.Code),
                warning.Age,
                warning.Message.In(language)
            )),
        ];

    /// <summary>Every table leaves through here, so every table gets the consistency checks.</summary>
    public LifeTableResult Result(
        LifeTable table,
        MethodReport method,
        WarningLog warnings,
        Domain.Analysis.ExpectancyInterval? interval = null
    )
    {
        Consistency.Check(table, warnings);
        return new(table, interval, method, Bodies(warnings));
    }
}
