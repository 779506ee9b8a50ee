using MathNet.Numerics;

namespace LifeTableApi.Domain.Inversion;

/// <summary>
/// Lerda's ways from l(x) to l(x+n), by the numbers of his formulas. L is the group's person-years, n its width,
/// a the separation factor observed in the population, and r the population's growth rate.
/// </summary>
internal static class LerdaSteps
{
    // Exact for polynomials up to degree 15, and the integrands are close to quadratics.
    private const int QuadraturePoints = 8;

    public static SurvivorStep Across(LerdaFormula formula, double personYears, double a, double n, double r)
    {
        if (r == 0)
            return Stationary(personYears, a, n);

        return formula switch
        {
            LerdaFormula.Published => Published(personYears, a, n, r),
            LerdaFormula.AppendixC => AppendixC(personYears, a, n, r),
            _ => Exact(personYears, a, n, r),
        };
    }

    /// <summary>IV.7: l(x+n) = (L − a·l(x)) / (n − a). It is IV.8 when a = n/2.</summary>
    public static SurvivorStep Stationary(double personYears, double a, double n)
    {
        var divisor = n - a;
        return new SurvivorStep(Constant: personYears / divisor, Carry: -a / divisor);
    }

    /// <summary>IV.6: l(x+n) = (exp(−rn/2)·L − a·l(x)) / (exp(−rn)·(n − a)). It is IV.9 when a = n/2.</summary>
    private static SurvivorStep Published(double personYears, double a, double n, double r)
    {
        var discounted = Math.Exp(-r * n / 2) * personYears;
        var divisor = Math.Exp(-r * n) * (n - a);
        return new SurvivorStep(Constant: discounted / divisor, Carry: -a / divisor);
    }

    /// <summary>
    /// Appendix C: IV.6 with r·exp(−rn/2)·L·(a − A) added above the line, where A is the mean age in the group.
    /// The appendix misprints the divisor's exp(−rn) as exp(−rn/2).
    /// </summary>
    private static SurvivorStep AppendixC(double personYears, double a, double n, double r)
    {
        var discount = Math.Exp(-r * n / 2);

        // For quadratic survivors, L·A = n·L/2 + n²·(l(x+n) − l(x))/12. So the added term is
        // r·exp(−rn/2)·L·(a − n/2) − tilt·(l(x+n) − l(x)), and its part in l(x+n) joins the divisor.
        var tilt = r * discount * n * n / 12;
        var discounted = discount * personYears * (1 + r * (a - n / 2));
        var divisor = Math.Exp(-r * n) * (n - a) + tilt;
        return new SurvivorStep(Constant: discounted / divisor, Carry: (tilt - a) / divisor);
    }

    /// <summary>
    /// IV.3 itself, with F(t) = exp(−rt): ∫(t − a)·exp(−rt)·l′(x+t) dt = 0, for t from 0 to n.
    /// Survivors are the quadratic through both ends whose integral is L.
    /// </summary>
    private static SurvivorStep Exact(double personYears, double a, double n, double r)
    {
        // That quadratic has l′(x+t) = (l(x+n) − l(x))/n + E·6·(n − 2t)/n³, where E = L − n·(l(x) + l(x+n))/2 is the
        // excess of L over the trapezium. So IV.3 reads straight·(l(x+n) − l(x)) + bent·E = 0, with:
        var straight = Integral(t => (t - a) * Math.Exp(-r * t), n) / n;
        var bent = Integral(t => (t - a) * (n - 2 * t) * Math.Exp(-r * t), n) * 6 / (n * n * n);

        // Solved for l(x+n):
        var divisor = straight - n * bent / 2;
        return new SurvivorStep(Constant: -bent * personYears / divisor, Carry: (straight + n * bent / 2) / divisor);
    }

    private static double Integral(Func<double, double> integrand, double n) =>
        Integrate.GaussLegendre(integrand, 0, n, QuadraturePoints);
}
