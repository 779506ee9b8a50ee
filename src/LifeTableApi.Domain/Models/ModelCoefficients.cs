using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Models;

/// <summary>
/// A system of model life tables: Coale and Demeny's four regions, the UN's five patterns, or the log-quadratic model.
/// </summary>
public enum ModelFamily
{
    West,
    North,
    East,
    South,
    UnLatinAmerican,
    UnChilean,
    UnSouthAsian,
    UnFarEastern,
    UnGeneral,
    LogQuadratic,
}

/// <summary>A row of Moya's table 1. Person-years are on a radix of 100,000.</summary>
public sealed record WestFactors(Sex Sex, int Level, double UnderFivePersonYears, double F0, double F1);

public sealed record CoaleDemenyLevel(ModelFamily Family, Sex Sex, int Level, double E10);

public sealed record CoaleDemenyRegression(
    ModelFamily Family,
    Sex Sex,
    int Age,
    double A,
    double B,
    double LogA,
    double LogB
);

/// <summary>A pattern's logit of q at one age, and the first principal component, which sets the level.</summary>
public sealed record UnPattern(ModelFamily Family, Sex Sex, int Age, double Logit, double LevelComponent);

public sealed record LogQuadraticTerms(Sex Sex, int Age, double A, double B, double C, double V);

/// <summary>Every published coefficient that the methods use, in any order.</summary>
public sealed record ModelCoefficients(
    IReadOnlyList<WestFactors> WestFactors,
    IReadOnlyList<CoaleDemenyLevel> CoaleDemenyLevels,
    IReadOnlyList<CoaleDemenyRegression> CoaleDemenyRegressions,
    IReadOnlyList<UnPattern> UnPatterns,
    IReadOnlyList<LogQuadraticTerms> LogQuadraticTerms
);
