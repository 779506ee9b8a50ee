using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <summary>
/// The survivors and person-years of a hazard μ(x) by single year of age, on a radix of 1, and their derivatives.
/// The hazard is constant within each year but the first year of life. Every column is indexed by age.
/// </summary>
internal sealed class HazardCurve
{
    // Keeps a0 inside the first year, however far the fit moves it from its rule.
    private const double HighestA0 = 0.9;

    // Any infant death rate on the flat top of Coale and Demeny's rule for a0.
    private const double RateOnFlatTop = 1;

    private readonly Sex sex;
    private readonly int firstAge;
    private readonly int lastAge;
    private readonly double[] hazards;
    private readonly double[] lx;
    private readonly double[] ax;
    private readonly double[] tx;

    // ∂L(x) / ∂ln μ(x): how a year's person-years answer to its own hazard.
    private readonly double[] ownSlopes;

    /// <param name="lastAge">Its hazard holds for all later ages.</param>
    /// <param name="logs">See <see cref="Logs"/>.</param>
    public HazardCurve(Sex sex, int firstAge, int lastAge, double[] logs)
    {
        this.sex = sex;
        this.firstAge = firstAge;
        this.lastAge = lastAge;
        Logs = logs;

        // One place past the last age stands for the end of life, where T is 0.
        var size = lastAge + 2;
        hazards = new double[size];
        lx = new double[size];
        ax = new double[size];
        tx = new double[size];
        ownSlopes = new double[size];

        LiveEachYear();
        LiveRemainingYears();
        AddUpPersonYears();
    }

    /// <summary>ln μ(x) by age, and in the last place the departure of ln a0 from its rule.</summary>
    public double[] Logs { get; }

    public double PersonYears(AgeSpan span) => span.IsRadix ? 1 : tx[span.From] - tx[End(span)];

    /// <summary>The curve's own value for an observed ratio.</summary>
    public double Ratio(RatioObservation observation) =>
        PersonYears(observation.Numerator) / PersonYears(observation.Denominator);

    /// <summary>Writes the derivative of ln(ratio) by each of <see cref="Logs"/>.</summary>
    public void WriteSlopes(RatioObservation observation, double[] slopes)
    {
        Array.Clear(slopes);

        // A hazard below both spans scales the two alike, and so leaves their ratio alone.
        var youngest = Math.Min(observation.Numerator.From, observation.Denominator.From);

        // ln(ratio) = ln(numerator) − ln(denominator)
        AddSlopes(observation.Numerator, sign: 1, youngest, slopes);
        AddSlopes(observation.Denominator, sign: -1, youngest, slopes);
    }

    /// <summary>The curve as an abridged table.</summary>
    /// <param name="openPersonYears">Replaces the curve's own, on its radix of 1.</param>
    public LifeTable Table(int openAge, double? openPersonYears, double radix)
    {
        var years = AgeGrid.SingleYears(openAge, firstAge);
        var survivors = Vectors.Of(years.Count, i => radix * lx[years[i]]);
        var openExpectancy = (openPersonYears ?? tx[openAge]) / lx[openAge];

        var complete = LifeTable.FromSurvivors(sex, years, survivors, [.. ax[firstAge..openAge], openExpectancy]);
        return complete.Merge(AgeGrid.Abridged(openAge, firstAge));
    }

    /// <summary>Leaves each year's own L(x) in tx, for <see cref="AddUpPersonYears"/>.</summary>
    private void LiveEachYear()
    {
        lx[firstAge] = 1;
        for (var x = firstAge; x < lastAge; x++)
        {
            var hazard = Math.Exp(Logs[x]);
            hazards[x] = hazard;

            // d(x) = l(x)·(1 − exp(−μ))
            var deaths = lx[x] * Identities.ProbabilityOfHazard(hazard);
            lx[x + 1] = lx[x] - deaths;

            if (x == 0)
            {
                // L0 = a0 + (1 − a0)·exp(−μ). Its slope takes a0 as fixed.
                ax[0] = FittedA0(hazard, q0: deaths);
                ownSlopes[0] = -(1 - ax[0]) * lx[1] * hazard;
            }
            else
            {
                // L(x) = d(x)/μ, whose slope is l(x+1) − L(x).
                ax[x] = Identities.ConstantHazardShare(hazard);
                ownSlopes[x] = -ax[x] * deaths;
            }

            // L(x) = l(x+1) + a(x)·d(x)
            tx[x] = lx[x + 1] + ax[x] * deaths;
        }
    }

    /// <summary>T = l/μ, under a hazard that stays constant for ever.</summary>
    private void LiveRemainingYears()
    {
        tx[lastAge] = lx[lastAge] / Math.Exp(Logs[lastAge]);
        ownSlopes[lastAge] = -tx[lastAge];
    }

    /// <summary>T(x) = L(x) + T(x+1).</summary>
    private void AddUpPersonYears()
    {
        for (var x = lastAge - 1; x >= firstAge; x--)
            tx[x] += tx[x + 1];
    }

    /// <summary>Coale and Demeny's rule, with which most published ratios were made, and the fit's departure.</summary>
    private double FittedA0(double hazard, double q0)
    {
        // The rule takes m0, which itself depends on a0. The hazard serves as a first m0.
        var roughA0 = A0ByRule(hazard);
        var m0 = Identities.Rate(q0, roughA0, n: 1);

        var a0 = A0ByRule(m0) * Math.Exp(Logs[HazardPrior.A0Index]);
        return Math.Min(HighestA0, a0);
    }

    /// <summary>Without the rule's small step down onto its flat top, which the fit would cycle across.</summary>
    private double A0ByRule(double m0)
    {
        var flatTop = InfantAx.CoaleDemenyA0(sex, RateOnFlatTop);
        return Math.Min(InfantAx.CoaleDemenyA0(sex, m0), flatTop);
    }

    /// <summary>Adds sign·∂ln L / ∂ln μ(x) from the youngest age up, where L is the span's person-years.</summary>
    private void AddSlopes(AgeSpan span, double sign, int youngest, double[] slopes)
    {
        if (span.IsRadix)
            return;

        var end = End(span);
        var scale = sign / PersonYears(span);
        for (var x = youngest; x < end; x++)
        {
            // A higher hazard at x shortens that year's own person-years, and thins all those of later years.
            var ownSlope = x >= span.From ? ownSlopes[x] : 0;
            var laterPersonYears = tx[Math.Max(x + 1, span.From)] - tx[end];
            slopes[x] += scale * (ownSlope - hazards[x] * laterPersonYears);
        }

        // ∂L0 / ∂ln a0 = a0·d0
        if (span.From == 0)
            slopes[HazardPrior.A0Index] += scale * ax[0] * (1 - lx[1]);
    }

    private int End(AgeSpan span) => span.To ?? lastAge + 1;
}
