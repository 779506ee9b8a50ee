using LifeTableApi.Domain.Completeness;
using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Features.Completeness;

/// <summary>What one method found. Only the fields that apply to it are present.</summary>
/// <param name="Method">The method.</param>
/// <param name="Completeness">Registered deaths over true deaths, relative to the censuses. Null if it failed.</param>
internal sealed record EstimateBody(
    CompletenessMethod Method,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] double? Completeness
)
{
    /// <summary>Why the method gives no estimate.</summary>
    public string? Failure { get; init; }

    /// <summary>The first and last age of the points used, ready to send as ggbAges or segAges.</summary>
    public int[]? FitAges { get; init; }

    /// <summary>Of the growth balance line.</summary>
    public double? Intercept { get; init; }

    /// <summary>Of the growth balance line: the ratio of the standard deviations of balance and deathRate.</summary>
    public double? Slope { get; init; }

    /// <summary>Of the points that the line was fitted to.</summary>
    public double? Correlation { get; init; }

    /// <summary>With one census: the stable population's yearly growth rate.</summary>
    public double? Growth { get; init; }

    /// <summary>The life expectancy at the open age that extinct generations used, in years.</summary>
    public double? OpenEx { get; init; }

    /// <summary>Life table deaths at 10–39 over those at 40–59, where openEx was read from that ratio.</summary>
    public double? DeathRatio { get; init; }

    /// <summary>The points of its diagnostic chart.</summary>
    public DiagnosticPoints? Points { get; init; }

    public static EstimateBody Of(MethodEstimate estimate, Audience audience) =>
        new(estimate.Method, estimate.Completeness)
        {
            Failure = estimate.Failure?.For(audience),
            FitAges = Ends(estimate.Fitted),
            Intercept = estimate.Line?.Intercept,
            Slope = estimate.Line?.Slope,
            Correlation = estimate.Line?.Correlation,
            Growth = estimate.Growth,
            OpenEx = estimate.Generations?.OpenEx.Years,
            DeathRatio = estimate.Generations?.OpenEx.DeathRatio,
            Points = DiagnosticPoints.Of(estimate),
        };

    public static int[]? Ends(AgeRange? range) => range is null ? null : [range.From, range.To];
}

/// <summary>A method's points, as columns.</summary>
/// <param name="Age">From 5 to the last closed group.</param>
/// <param name="Used">Whether each point went into the estimate.</param>
internal sealed record DiagnosticPoints(int[] Age, bool[] Used)
{
    /// <summary>For growth balance, across: the registered death rate at this age and over.</summary>
    public double[]? DeathRate { get; init; }

    /// <summary>
    /// For growth balance, upward: the rate of entry at this age. In ggb it is less growth, and plus net migration.
    /// </summary>
    public double[]? Balance { get; init; }

    /// <summary>How far balance lies above the line.</summary>
    public double[]? Residual { get; init; }

    /// <summary>
    /// For extinct generations: completeness in this group, which should be flat. In preston-coale it is before the
    /// allowance for deathsMidpoint.
    /// </summary>
    public double[]? Completeness { get; init; }

    /// <summary>For preston-coale: completeness from this age up to the open group.</summary>
    public double[]? Cumulative { get; init; }

    public static DiagnosticPoints? Of(MethodEstimate estimate)
    {
        var ages = estimate.Balance?.Ages ?? estimate.Generations?.Ages;
        if (ages is null || estimate.Fitted is not { } fitted)
            return null;

        return new DiagnosticPoints([.. ages], [.. ages.Select(fitted.Holds)])
        {
            DeathRate = estimate.Balance?.DeathRates.ToArray(),
            Balance = estimate.Balance?.Balances.ToArray(),
            Residual = estimate.Line?.Residuals(estimate.Balance!),
            Completeness = estimate.Generations?.ByAge.ToArray(),
            Cumulative = estimate.Generations?.Cumulative?.ToArray(),
        };
    }
}
