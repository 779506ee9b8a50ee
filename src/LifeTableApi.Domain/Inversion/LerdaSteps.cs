namespace LifeTableApi.Domain.Inversion;

/// <summary>How a growing population's separation factors give survivors: exactly, by the paper's IV.6, or by its appendix C.</summary>
public enum LerdaFormula
{
    Exact,
    Published,
    AppendixC,
}

/// <summary>Lerda's ways from l(x) to l(x+n), given person-years L, the observed a, and the growth rate r.</summary>
internal static class LerdaSteps
{
    public static SurvivorStep Across(LerdaFormula formula, double personYears, double a, double n, double r) =>
        r == 0
            ? Stationary(personYears, a, n)
            : formula switch
            {
                LerdaFormula.Published => Published(personYears, a, n, r),
                LerdaFormula.AppendixC => AppendixC(personYears, a, n, r),
                _ => Exact(personYears, a, n, r),
            };

    /// <summary>IV.7, which is IV.8 when a = n/2.</summary>
    public static SurvivorStep Stationary(double personYears, double a, double n) =>
        new(personYears / (n - a), -a / (n - a));

    /// <summary>IV.6, which is IV.9 when a = n/2.</summary>
    private static SurvivorStep Published(double personYears, double a, double n, double r)
    {
        var divisor = Math.Exp(-r * n) * (n - a);
        return new(Math.Exp(-r * n / 2) * personYears / divisor, -a / divisor);
    }

    /// <summary>
    /// IV.6 plus r·exp(−rn/2)·L·(a − A), where L·A = n·L/2 + n²·(l(x+n) − l(x))/12 for quadratic survivors.
    /// The appendix misprints the divisor's exp(−rn) as exp(−rn/2).
    /// </summary>
    private static SurvivorStep AppendixC(double personYears, double a, double n, double r)
    {
        var middle = Math.Exp(-r * n / 2);
        var tilt = r * middle * n * n / 12;
        var divisor = Math.Exp(-r * n) * (n - a) + tilt;
        return new(middle * personYears * (1 + r * (a - n / 2)) / divisor, (tilt - a) / divisor);
    }

    /// <summary>IV.3 itself, ∫(t − a)·exp(−rt)·l′(t) dt = 0, with l the quadratic through both ends whose integral is L.</summary>
    private static SurvivorStep Exact(double personYears, double a, double n, double r)
    {
        var straight = Integral(t => (t - a) * Math.Exp(-r * t)) / n;
        var bent = Integral(t => (t - a) * (n - 2 * t) * Math.Exp(-r * t)) * 6 / (n * n * n);
        var divisor = straight - n * bent / 2;
        return new(-bent * personYears / divisor, (straight + n * bent / 2) / divisor);

        double Integral(Func<double, double> f) => MathNet.Numerics.Integrate.GaussLegendre(f, 0, n, 8);
    }
}
