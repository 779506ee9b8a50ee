using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Writing;
using LifeTableApi.Results;

namespace LifeTableApi.Features.ModelFits;

/// <summary>How well each family fits a table.</summary>
internal sealed record ModelFitResult : ResultBody
{
    private readonly LifeTable given;
    private readonly LifeTable nearest;
    private readonly Func<ModelFitBody, LifeTable> tableOf;

    /// <param name="nearest">The best fit's table, to draw beside the given one.</param>
    /// <param name="tableOf">Builds a fit's table, for a summary.</param>
    public ModelFitResult(
        LifeTable given,
        LifeTable nearest,
        ModelFitBody[] fits,
        Func<ModelFitBody, LifeTable> tableOf,
        MethodReport method,
        WarningBody[] warnings
    )
        : base(method, warnings)
    {
        this.given = given;
        this.nearest = nearest;
        this.tableOf = tableOf;
        Fits = fits;
    }

    public static Presentation Presentation { get; } =
        new() { Keys = ["family"], Columns = ["parameter", "e0", "rmsError"] };

    /// <summary>The population described.</summary>
    public Sex Sex => given.Sex;

    /// <summary>The nearest family and level.</summary>
    public ModelFitBody Best => Fits[0];

    /// <summary>Every family, nearest first.</summary>
    public ModelFitBody[] Fits { get; }

    public override IEnumerable<ReportItem> Report(ResultView view)
    {
        if (view.Columns != ColumnChoice.Summary)
            return WithOwnWarnings(Fits.Select(Row));

        return WithOwnWarnings(Fits.Select(fit => Row(fit).Summarising(tableOf(fit), view.Audience)));
    }

    public override byte[] Chart(ChartKind? kind, Sex? sex, ChartOptions options)
    {
        LabelledTable[] tables =
        [
            new(Labels.Of(Sex, options.Language), given),
            new(FamilyNames.Of(Best.Family).In(options.Language), nearest),
        ];
        return ChartOfTables(kind, tables, options);
    }

    private ReportItem Row(ModelFitBody fit)
    {
        Dictionary<string, double[]> columns = new()
        {
            ["parameter"] = [fit.Parameter],
            ["e0"] = [fit.E0],
            ["rmsError"] = [fit.RmsError],
        };
        return new ReportItem([new("family", Words.Of(fit.Family))], Sex, columns) { Method = Method.Flatten };
    }
}

/// <summary>One family at the level nearest a table.</summary>
/// <param name="Family">The family.</param>
/// <param name="Level">For Coale-Demeny families, the level.</param>
/// <param name="Parameter">The family's own parameter: the level, the UN's c1, or the log-quadratic h.</param>
/// <param name="E0">
/// That model table's life expectancy at birth, in years. Give it to from-model to get the table.
/// </param>
/// <param name="RmsError">
/// The root mean square of ln(model hazard / table hazard) below age 80: 0.1 is a typical miss of 10%.
/// </param>
internal sealed record ModelFitBody(ModelFamily Family, double? Level, double Parameter, double E0, double RmsError)
{
    public static ModelFitBody Of(ModelFit fit)
    {
        double? level = ModelTables.IsCoaleDemeny(fit.Family) ? fit.Parameter : null;
        return new ModelFitBody(fit.Family, level, fit.Parameter, fit.E0, fit.Error);
    }
}
