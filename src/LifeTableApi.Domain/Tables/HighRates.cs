namespace LifeTableApi.Domain.Tables;

/// <summary>
/// Carries a rule for ax past the rates for which it holds. Whatever m adds beyond them acts as a constant hazard, so
/// that q goes on rising from where the rule left it, and never reaches 1.
/// </summary>
internal static class HighRates
{
    // No ax may leave fewer than this share of those whom a constant hazard leaves. It is small, so that only an ax
    // about to make q reach 1 is touched.
    private const double LeastShareOfSurvivors = 0.01;

    // Keeps q apart from 1 in a double.
    private const double LeastSurviving = 1e-12;

    /// <summary>The a of p = p(limit)·exp(−n·(m − limit)), where p = 1 − q.</summary>
    public static double Continued(double axAtLimit, double limit, double m, double n)
    {
        var survivingAtLimit = 1 - Identities.Probability(limit, axAtLimit, n);
        return AxLeaving(survivingAtLimit * Math.Exp(-n * (m - limit)), m, n);
    }

    /// <summary>The same ax, or else the largest that leaves survivors: q reaches 1 when a·m does.</summary>
    public static RuleAx LeavingSurvivors(RuleAx ax, double m, double n)
    {
        var fewest = Math.Max(LeastShareOfSurvivors * Math.Exp(-n * m), LeastSurviving);
        var largest = AxLeaving(fewest, m, n);
        return ax.Years > largest ? ax with { Years = largest, RateTooHigh = true } : ax;
    }

    /// <summary>Robles's step 3 solved for a: 1/m − n·p/q.</summary>
    private static double AxLeaving(double surviving, double m, double n) =>
        m > 0 ? 1 / m - n * surviving / (1 - surviving) : double.PositiveInfinity;
}
