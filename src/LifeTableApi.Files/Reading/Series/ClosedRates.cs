using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Files.Reading.Series;

/// <summary>A file's death rates, not yet checked, whose last group is closed.</summary>
/// <param name="End">The age at which that group ends.</param>
/// <param name="IsEndJudged">Whether the numbers told so, and not its label.</param>
public sealed record ClosedRates(Sex? Sex, int[] Ages, double?[] Rates, int End, bool IsEndJudged);
