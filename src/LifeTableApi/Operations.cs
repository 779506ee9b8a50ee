using LifeTableApi.Calculations;
using LifeTableApi.Features.Analysis;
using LifeTableApi.Features.Construction;
using LifeTableApi.Features.Inversion;
using LifeTableApi.Features.Inversion.Censuses;
using LifeTableApi.Features.LeeCarterForecasts;
using LifeTableApi.Features.LimitProjections;
using LifeTableApi.Features.Models;
using LifeTableApi.Results;

namespace LifeTableApi;

/// <summary>The route table of every calculation. Each has an example in examples/, under its name.</summary>
internal static class Operations
{
    private const string Model = "Model tables",
        Project = "Project",
        Analyse = "Analyse";

    private static readonly string[] WithIntervals =
    [
        .. LifeTableResult.ReportColumns[..^1],
        "exLower",
        "exUpper",
        "Sx",
    ];

    public static IReadOnlyList<Operation> All { get; } =
    [
        new FromRates(),
        new FromCounts(),
        new FromProbabilities(),
        new FromSurvivors(),
        new FromRatios(),
        new RatiosBySex(),
        new FromPersonYears(),
        new FromCensuses(),
        OperationEntry.Of(
            "life-tables/from-model",
            Model,
            new FromModelValidator(),
            ModelHandlers.FromModel,
            "A model life table",
            "Coale-Demeny, United Nations 1982 or log-quadratic, matched to a level of mortality."
        ),
        OperationEntry.OfTables(
            "life-tables/from-standard",
            Model,
            new FromStandardValidator(),
            ModelHandlers.FromStandardAsync,
            "A table from a standard, by Brass's logit system",
            "From alpha and beta, from an e0, or fitted to observed survivors."
        ),
        OperationEntry.OfTables(
            "model-fits",
            Model,
            new ModelFitValidator(),
            ModelHandlers.FitAsync,
            "The family and level nearest a table",
            "Every family at its best level, nearest first. The example is Chile, males, 1970."
        ) with
        {
            ReportKeys = ["family"],
            ReportColumns = ["parameter", "e0", "rmsError"],
            IsHeavy = true,
        },
        OperationEntry.OfTables(
            "projections",
            Project,
            new ProjectionValidator(),
            ProjectionHandlers.ProjectAsync,
            "Project toward a limit table",
            "Pujol's logit and qx methods, at any of four paces. The example is his table 5: Chile, males, from 1970."
        ) with
        {
            ReportKeys = ["date"],
            IsHeavy = true,
        },
        OperationEntry.OfTables(
            "projections/by-sex",
            Project,
            new ProjectionBySexValidator(),
            ProjectionHandlers.BySexAsync,
            "Project both sexes toward their limits",
            "Adds the gap in life expectancy on each date. The example is Pujol's logistic projection of Chile."
        ) with
        {
            ReportKeys = ["date"],
            IsHeavy = true,
        },
        OperationEntry.Of(
            "projections/lee-carter",
            Project,
            new LeeCarterValidator(),
            LeeCarterHandlers.Forecast,
            "Forecast from a series of rates, by Lee-Carter",
            "With prediction intervals. The example is an invented series that ends at Chile's 1970 rates."
        ) with
        {
            ReportKeys = ["date"],
            ReportColumns = WithIntervals,
            IsHeavy = true,
        },
        OperationEntry.Of(
            "projections/lee-carter/by-sex",
            Project,
            new LeeCarterBySexValidator(),
            LeeCarterHandlers.BySex,
            "Forecast both sexes coherently, by Lee-Carter",
            "The sexes share one trend and one age pattern of change, so they can't drift apart."
        ) with
        {
            ReportKeys = ["date"],
            ReportColumns = WithIntervals,
            IsHeavy = true,
        },
        OperationEntry.OfTables(
            "life-tables/regroup",
            Analyse,
            new RegroupValidator(),
            AnalysisHandlers.RegroupAsync,
            "A table on other ages",
            "Single years or any other grid, keeping the input's survivors. The example is Chile, males, 1970."
        ),
        OperationEntry.OfTables(
            "life-tables/cause-deleted",
            Analyse,
            new CauseDeletedValidator(),
            AnalysisHandlers.DeleteCauseAsync,
            "A table without one cause of death",
            "Chiang's proportional hazards. The example's deaths are invented."
        ),
        OperationEntry.OfTables(
            "comparisons",
            Analyse,
            new ComparisonValidator(),
            AnalysisHandlers.CompareAsync,
            "Which ages explain a difference in life expectancy",
            "Arriaga's decomposition. The example compares Chile, males, 1970, with the 1982 limit."
        ) with
        {
            ReportColumns = ["age", "exFirst", "exSecond", "contribution"],
        },
        OperationEntry.OfTables(
            "overlays",
            Analyse,
            new OverlayValidator(),
            AnalysisHandlers.OverlayAsync,
            "Several tables together",
            "With format=svg, draws up to four tables on one chart."
        ) with
        {
            ReportKeys = ["label"],
        },
    ];
}
