using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Writing;
using LifeTableApi.Results;

namespace LifeTableApi.Features.Overlays;

/// <summary>Several tables together.</summary>
internal sealed record OverlayResult : ResultBody
{
    private readonly OverlayTable[] tables;

    public OverlayResult(OverlayTable[] tables, MethodReport method)
        : base(method, Warnings: []) => this.tables = tables;

    /// <summary>The tables, each with its label.</summary>
    public LifeTableResult[] Tables => [.. tables];

    public override IEnumerable<ReportItem> Report(ResultView view) => tables.SelectMany(table => table.Report(view));

    public override byte[] Chart(ChartKind? kind, Sex? sex, ChartOptions options) =>
        ChartOfTables(kind, [.. tables.Select(table => table.Labelled(table.Label))], options);
}
