using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <summary>A table by Moya's method or Lerda's, which link each group's survivors to those of the next.</summary>
/// <param name="L5">Survivors to age 5, where they were free to choose.</param>
/// <param name="L5Range">The values of l5 that keep every q between 0 and 1.</param>
public sealed record LinkedSolution(LifeTable Table, double? L5, (double Low, double High)? L5Range)
{
    /// <summary>The factors with which ages 0–4 were split, if they were.</summary>
    public InfantFactors? InfantFactors { get; init; }
}
