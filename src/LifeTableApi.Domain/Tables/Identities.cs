namespace LifeTableApi.Domain.Tables;

/// <summary>Exact relations within a closed group of width n (Robles, steps 3 and 5).</summary>
public static class Identities
{
    // Below these, a subtraction from 1 loses more digits than a series of three terms does.
    private const double SeriesBelow = 1e-4;
    private const double ShareSeriesBelow = 0.01;

    /// <summary>q from m and a (Robles, step 3).</summary>
    public static double Probability(double m, double a, double n) => n * m / (1 + (n - a) * m);

    /// <summary>The same relation, solved for m.</summary>
    public static double Rate(double q, double a, double n) => q / (n - (n - a) * q);

    /// <summary>Lerda's III.2 solved for a. A group with no deaths takes its midpoint.</summary>
    public static double ImpliedAx(double personYears, double l, double next, double n) =>
        l > next ? (personYears - n * next) / (l - next) : n / 2;

    /// <summary>−ln(1 − q), keeping its digits for small q.</summary>
    public static double CumulativeHazard(double q) => q < SeriesBelow ? q * (1 + q * (0.5 + q / 3)) : -Math.Log(1 - q);

    /// <summary>1 − exp(−H), keeping its digits for small H.</summary>
    public static double ProbabilityOfHazard(double hazard) =>
        hazard < SeriesBelow ? hazard * (1 - hazard * (0.5 - hazard / 6)) : 1 - Math.Exp(-hazard);

    /// <summary>a / n when the hazard is constant and adds up to H over the group: 1/H − 1/(exp(H) − 1).</summary>
    public static double ConstantHazardShare(double hazard) =>
        hazard < ShareSeriesBelow
            ? 0.5 - hazard / 12 + hazard * hazard * hazard / 720
            : 1 / hazard - 1 / (Math.Exp(hazard) - 1);

    /// <summary>Brass's logit of the proportion surviving (Pujol, formula 1).</summary>
    public static double Logit(double surviving) => 0.5 * Math.Log((1 - surviving) / surviving);

    /// <summary>The inverse of <see cref="Logit"/>.</summary>
    public static double Surviving(double logit) => 1 / (1 + Math.Exp(2 * logit));
}
