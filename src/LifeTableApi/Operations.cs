using LifeTableApi.Calculations;
using LifeTableApi.Features.CauseDeleted;
using LifeTableApi.Features.Comparisons;
using LifeTableApi.Features.Construction;
using LifeTableApi.Features.Inversion;
using LifeTableApi.Features.Inversion.Censuses;
using LifeTableApi.Features.LeeCarterForecasts;
using LifeTableApi.Features.LimitProjections;
using LifeTableApi.Features.ModelFits;
using LifeTableApi.Features.Models;
using LifeTableApi.Features.Overlays;
using LifeTableApi.Features.Regroup;
using LifeTableApi.Features.Standards;
using LifeTableApi.Results;

namespace LifeTableApi;

/// <summary>The route table of every calculation. Each has an example in examples/, under its name.</summary>
internal static class Operations
{
    private const string Project = "Project";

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
        new FromModel(),
        new FromStandard(),
        new FitModels(),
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
        new RegroupTable(),
        new DeleteCause(),
        new CompareTables(),
        new OverlayTables(),
    ];
}
