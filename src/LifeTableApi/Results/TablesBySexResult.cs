using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Writing;

namespace LifeTableApi.Results;

/// <summary>A male and a female table.</summary>
/// <param name="Male">The male table.</param>
/// <param name="Female">The female table.</param>
/// <param name="Gap">Female minus male life expectancy at the first age of both tables, in years.</param>
internal sealed record TablesBySexResult(
    LifeTableResult Male,
    LifeTableResult Female,
    double Gap,
    MethodReport Method,
    WarningBody[] Warnings
) : ResultBody(Method, Warnings)
{
    public override IEnumerable<ReportItem> Report(ResultView view) =>
        WithOwnWarnings([.. Male.Report(view), .. Female.Report(view)]);

    public override byte[] Chart(ChartKind? kind, Sex? sex, ChartOptions options) =>
        ChartOfTables(kind, [Male.LabelledBySex(options.Language), Female.LabelledBySex(options.Language)], options);
}
