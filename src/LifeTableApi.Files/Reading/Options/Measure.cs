namespace LifeTableApi.Files.Reading.Options;

/// <summary>What a column holds.</summary>
public enum Measure
{
    Mx,
    Qx,
    Lx,
    PersonYears,
    Ratios,
    Deaths,
    Population,

    /// <summary>The population at the first of two censuses.</summary>
    First,

    /// <summary>The population at the second.</summary>
    Second,
    Ax,
    Width,

    /// <summary>Any life table column that is no input.</summary>
    Other,

    /// <summary>Immigrants minus emigrants.</summary>
    NetMigration,
}
