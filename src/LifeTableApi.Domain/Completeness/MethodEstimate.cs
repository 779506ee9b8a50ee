using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.Completeness;

/// <summary>What one method found. It has either a completeness or a failure.</summary>
public sealed record MethodEstimate(CompletenessMethod Method)
{
    // Guards the table against a figure that only senseless counts give.
    private const double MostBelievable = 1000;

    /// <summary>Registered deaths over true deaths, relative to the coverage of the censuses.</summary>
    public double? Completeness { get; private init; }

    public Text? Failure { get; private init; }

    /// <summary>The ages whose points gave the estimate.</summary>
    public AgeRange? Fitted { get; init; }

    /// <summary>The points of a growth balance method.</summary>
    public BalancePoints? Balance { get; init; }

    /// <summary>The line through those points.</summary>
    public BalanceLine? Line { get; init; }

    /// <summary>The points of a method of extinct generations.</summary>
    public GenerationPoints? Generations { get; init; }

    /// <summary>The yearly growth of the stable population, for a method of one census.</summary>
    public double? Growth { get; init; }

    internal MethodEstimate Giving(double completeness) =>
        completeness is > 1 / MostBelievable and < MostBelievable
            ? this with
            {
                Completeness = completeness,
            }
            : Failing(new CompletenessMessages.CountsOutOfScale());

    internal MethodEstimate Failing(Text reason) => this with { Failure = reason };
}

/// <summary>A growth balance diagram: a point for the people at and above each age.</summary>
/// <param name="DeathRates">d(x+), the registered death rate.</param>
/// <param name="Balances">
/// y(x+): the rate of entry at age x, less growth and plus migration where two censuses give them.
/// </param>
public sealed record BalancePoints(
    IReadOnlyList<int> Ages,
    IReadOnlyList<double> DeathRates,
    IReadOnlyList<double> Balances
);

/// <summary>Completeness at each age: the people whom later deaths imply, over those counted.</summary>
/// <param name="ByAge">c(x), for each five-year group.</param>
/// <param name="OpenEx">The life expectancy that closed the open group.</param>
public sealed record GenerationPoints(IReadOnlyList<int> Ages, IReadOnlyList<double> ByAge, OpenExpectancy OpenEx)
{
    /// <summary>Preston and Coale's u(x): the same ratio from each age up to the open group.</summary>
    public IReadOnlyList<double>? Cumulative { get; init; }

    internal double[] Within(AgeRange range) => FitAges.Within(range, Ages, ByAge);
}
