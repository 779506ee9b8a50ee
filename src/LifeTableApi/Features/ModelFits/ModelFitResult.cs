using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Writing;
using LifeTableApi.Results;

namespace LifeTableApi.Features.ModelFits;

/// <summary>One family at the level nearest a table.</summary>
/// <param name="Family">The family.</param>
/// <param name="Level">For Coale-Demeny families, the level.</param>
/// <param name="Parameter">The family's own parameter: the level, the UN's c1, or the log-quadratic h.</param>
/// <param name="E0">That model table's life expectancy at birth, in years. Give it to from-model to get the table.</param>
/// <param name="RmsError">The root mean square of ln(model hazard / table hazard) below age 80: 0.1 is a typical miss of 10%.</param>
internal sealed record ModelFitBody(ModelFamily Family, double? Level, double Parameter, double E0, double RmsError);

/// <summary>How well each family fits a table.</summary>
/// <param name="Sex">The population described.</param>
/// <param name="Best">The nearest family and level.</param>
/// <param name="Fits">Every family, nearest first.</param>
internal sealed record ModelFitResult(
    Sex Sex,
    ModelFitBody Best,
    ModelFitBody[] Fits,
    MethodReport Method,
    WarningBody[] Warnings
) : ResultBody(Method, Warnings)
{
    internal LifeTable Given { get; init; } = null!;

    internal LifeTable Nearest { get; init; } = null!;

    public override IEnumerable<ReportItem> Report(bool summaryOnly) =>
        WithOwnWarnings(
            Fits.Select(fit => new ReportItem(
                [new("family", Words.Of(fit.Family))],
                Sex,
                new Dictionary<string, double[]>
                {
                    ["parameter"] = [fit.Parameter],
                    ["e0"] = [fit.E0],
                    ["rmsError"] = [fit.RmsError],
                }
            )
            {
                Method = Method.Flatten,
            })
        );

    public override byte[] Chart(ChartKind? kind, Sex? sex, ChartOptions options) =>
        ChartOfTables(
            kind,
            [new(Labels.Of(Sex, options.Language), Given), new(Words.Of(Best.Family), Nearest)],
            options
        );
}
