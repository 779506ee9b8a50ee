using LifeTableApi.Domain.Construction;

namespace LifeTableApi.Domain.Forecasting;

public sealed record AutomaticOptions
{
    /// <summary>The years to which coefficients were fitted. All but the last are for back-tests.</summary>
    public static IReadOnlyList<int> YearsLearnedTo { get; } = [.. ForecastCoefficients.Sets.Keys.Order()];

    /// <summary>One of <see cref="YearsLearnedTo"/>.</summary>
    public int LearnedTo { get; init; } = YearsLearnedTo[^1];

    public ForecastPattern Pattern { get; init; }

    public double Confidence { get; init; } = 0.95;

    /// <summary>The radix and the rules for ax.</summary>
    public TableOptions Table { get; init; } = TableOptions.Default;
}
