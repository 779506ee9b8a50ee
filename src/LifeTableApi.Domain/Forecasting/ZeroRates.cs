using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Forecasting;

/// <summary>A rate of zero would stay zero in any forecast of log rates.</summary>
internal static class ZeroRates
{
    /// <summary>
    /// Each zero takes the value between the nearest ages that have deaths, on the log scale. The open rate is never
    /// zero.
    /// </summary>
    public static double[] Filled(AgeGrid ages, double[] rates)
    {
        var known = Enumerable.Range(0, ages.Count).Where(group => rates[group] > 0).ToArray();
        double Between(int group) =>
            Math.Exp(
                Vectors.Interpolate(known.Length, i => ages[known[i]], i => Math.Log(rates[known[i]]), ages[group])
            );

        return Vectors.Of(ages.Count, group =>
            rates[group] > 0 ? rates[group] : Math.Min(Between(group), Usual(ages[group]))
        );
    }

    /// <summary>
    /// A low-mortality schedule, by Siler's law. Ages that saw no death are unlikely to be above it, and without it a
    /// childhood with no deaths would take the rate of the first adults who died.
    /// </summary>
    private static double Usual(int age) => 0.005 * Math.Exp(-2.5 * age) + 0.0003 + 3e-5 * Math.Exp(0.095 * age);
}
