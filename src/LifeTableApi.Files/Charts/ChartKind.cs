namespace LifeTableApi.Files.Charts;

/// <summary>Qx to Ex suit any table. E0, Gap and Fan suit a projection, and Contributions a comparison.</summary>
public enum ChartKind
{
    Qx,
    Lx,
    Dx,
    Ax,
    Ex,
    E0,
    Gap,
    Fan,
    Contributions,

    // Indirect estimates by date.
    Q5,
    AdultQ,

    // The checks on reported ages.
    Whipple,
    Myers,
    Bachi,
    AgeRatios,
    SexRatios,
    Smoothed,

    // The diagnostics of completeness.
    GrowthBalance,
    Residuals,
    Completeness,
}
