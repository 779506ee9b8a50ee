namespace LifeTableApi.Domain.Messages;

/// <summary>Clients depend on these names, in kebab case: add, but never rename. docs/codes.md explains each.</summary>
public enum WarningCode
{
    // Any table
    QxNotRising,
    NoDeaths,
    ImplausibleA0,
    ImplausibleAx,
    OpenRateLow,
    ImplausibleE0,

    // Construction
    ConstantHazardUsed,
    AxFromWest,
    AxNotConverged,
    Q0ReplacesRate,
    OpenExReplacesRate,
    OpenExExtrapolated,
    OpenGroupMerged,
    UnknownAgesSpread,
    DeathsAdjusted,
    SmallPopulation,
    IntervalCutAtZero,
    ClosureFallback,
    ClosureCapped,

    // Inversion
    L5Zigzag,
    L5AtEdge,
    InfantSplitFallback,
    InfantFactorsHeld,
    SexCrossover,
    L5Narrowed,
    RatioAboveOne,
    RatiosAdjusted,
    RatiosIrregular,
    PublishedFormulaApproximate,
    PersonYearsNotKept,
    GrowthRateWithoutAx,
    GroupsMerged,

    // Censuses
    ChildMortalityAssumed,
    MigrationSuspected,
    CoverageChangeSuspected,
    AgeMisreportingSuspected,

    // References, models and projections
    ColumnsDisagree,
    SexesCombined,
    GroupsSplit,
    TableExtended,
    RegroupMovedE0,
    OutsidePublishedRange,
    LevelsSpliced,
    LimitWorseThanInitial,
    LimitReached,
    E0Rounded,
    E0MeansFirstAge,
    ZeroRateReplaced,
    RatesRising,
    CauseShareUnknown,

    // Files
    ClosedEarly,
    LastGroupOpened,
    RowsIgnored,
    SheetSkipped,
    EncodingAssumed,
    AgeFromDate,
    DashReadAsZero,
    DecimalMarkAssumed,
    PopulationReused,

    // The library's clients hold these as numbers, so each new one goes last.
    OpenGroupBiased,
    BirthRatioDoubtful,
    NotSingleYears,
    CountsAdjusted,
    CoverageSensitive,
    FitNotConverged,
    E0NotKept,
    AxSlopeHeld,
    RateAboveOne,
    SexRatioDoubtful,
    MaleRatesHeld,
    GroupsNotFitted,

    LastGroupLooksClosed,
    InfantAgesSummed,
    A0Measured,
    BirthsDisagree,
    AbsentReadAsZero,
    TablesLeftOut,
    KeysDiffer,
    DateAssumed,
    ReadByNumbers,
    ExpectancyDiffers,
    ColumnTooRounded,
    RowsCounted,
}
