using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Features.WestLevels;

/// <summary>A row of Moya's table 1, from Coale and Demeny (1966).</summary>
/// <param name="Sex">The sex.</param>
/// <param name="Level">The West level, from 1 to 24.</param>
/// <param name="UnderFivePersonYears">5L0, on a radix of 100000.</param>
/// <param name="F0">Mean years lived by those who die at age 0.</param>
/// <param name="F1">Mean years lived after age 1 by those who die at 1–4.</param>
internal sealed record WestLevel(Sex Sex, int Level, double UnderFivePersonYears, double F0, double F1);
