using LifeTableApi.Calculations;
using LifeTableApi.Features.AgeReporting;
using LifeTableApi.Features.AutomaticForecasts;
using LifeTableApi.Features.BothSexes;
using LifeTableApi.Features.CauseDeleted;
using LifeTableApi.Features.CoherentForecasts;
using LifeTableApi.Features.Cohorts;
using LifeTableApi.Features.Comparisons;
using LifeTableApi.Features.Completeness;
using LifeTableApi.Features.Construction;
using LifeTableApi.Features.Indirect;
using LifeTableApi.Features.Inversion;
using LifeTableApi.Features.Inversion.Censuses;
using LifeTableApi.Features.LeeCarterForecasts;
using LifeTableApi.Features.LimitProjections;
using LifeTableApi.Features.ModelFits;
using LifeTableApi.Features.Models;
using LifeTableApi.Features.Overlays;
using LifeTableApi.Features.Regroup;
using LifeTableApi.Features.SmallAreas;
using LifeTableApi.Features.Standards;

namespace LifeTableApi;

/// <summary>The route table of every calculation. Each has an example in examples/, under its name.</summary>
internal static class Operations
{
    public static IReadOnlyList<Operation> All { get; } =
    [
        new FromRates(),
        new FromCounts(),
        new FromProbabilities(),
        new FromSurvivors(),
        new FitSmallAreas(),
        new FromRatios(),
        new RatiosBySex(),
        new FromPersonYears(),
        new FromCensuses(),
        new EstimateCompleteness(),
        new FromModel(),
        new FromStandard(),
        new FitModels(),
        new AutomaticOneSex(),
        new AutomaticBySex(),
        new ProjectToLimit(),
        new ProjectToLimitBySex(),
        new ForecastOneSex(),
        new ForecastBySex(),
        new ForecastRegions(),
        new FollowCohort(),
        new RegroupTable(),
        new CombineSexes(),
        new CloseBySex(),
        new DeleteCause(),
        new CompareTables(),
        new OverlayTables(),
        new EstimateChildMortality(),
        new EstimateFromOrphanhood(),
        new AssessAgeReporting(),
    ];
}
