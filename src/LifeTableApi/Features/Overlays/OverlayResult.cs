using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Writing;
using LifeTableApi.Results;

namespace LifeTableApi.Features.Overlays;

/// <summary>Several tables together.</summary>
/// <param name="Tables">The tables, each with its label.</param>
internal sealed record OverlayResult(LifeTableResult[] Tables, MethodReport Method, WarningBody[] Warnings)
    : ResultBody(Method, Warnings)
{
    public override IEnumerable<ReportItem> Report(bool summaryOnly) =>
        Tables.SelectMany(table => table.Report(summaryOnly));

    public override byte[] Chart(ChartKind? kind, Sex? sex, ChartOptions options) =>
        ChartOfTables(kind, [.. Tables.Select(table => table.Labelled(options.Language))], options);
}
