using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Results;

namespace LifeTableApi.Features.SmallAreas;

/// <summary>One table of an upload, whose chart e0 ranks all the upload's areas.</summary>
internal sealed record AreaOfUpload : LifeTableResult
{
    private readonly Func<IReadOnlyList<LabelledTable>> allTables;

    public AreaOfUpload(LifeTableResult table, Func<IReadOnlyList<LabelledTable>> allTables)
        : base(table) => this.allTables = allTables;

    public override byte[] Chart(ChartKind? kind, Sex? sex, ChartOptions options) =>
        kind == ChartKind.E0 ? RankingChart.Draw(allTables(), options) : base.Chart(kind, sex, options);
}
