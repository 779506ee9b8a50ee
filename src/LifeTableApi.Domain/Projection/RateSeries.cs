using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Projection;

/// <param name="Rates">A row of death rates for each year.</param>
/// <param name="E0">Life expectancies to follow, one for each forecast date.</param>
public sealed record RateSeries(Sex Sex, IReadOnlyList<IReadOnlyList<double>> Rates, IReadOnlyList<double>? E0 = null)
{
    /// <summary>The person-years behind each rate, where they are known. Deaths are their products.</summary>
    public IReadOnlyList<IReadOnlyList<double>>? Exposure { get; init; }
}
