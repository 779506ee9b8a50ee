using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <summary>Ages from From up to To; to the end of life when To is null. An empty span stands for the radix.</summary>
internal readonly record struct AgeSpan(int From, int? To);

/// <summary>An observed ratio of the person-years in two spans of age.</summary>
internal readonly record struct RatioObservation(AgeSpan Numerator, AgeSpan Denominator, double Value);

/// <summary>The survivors and person-years of a set of single-year log hazards, on a radix of 1, and their derivatives.</summary>
internal sealed class HazardCurve
{
    private readonly Sex sex;
    private readonly int firstAge,
        lastAge;
    private readonly double[] hazards,
        lx,
        ax,
        tx,
        ownSlopes;

    /// <param name="lastAge">Its hazard holds for all later ages.</param>
    public HazardCurve(Sex sex, int firstAge, int lastAge, double[] logs)
    {
        (this.sex, this.firstAge, this.lastAge, Logs) = (sex, firstAge, lastAge, logs);
        var size = lastAge + 2;
        (hazards, lx, ax, tx, ownSlopes) = (
            new double[size],
            new double[size],
            new double[size],
            new double[size],
            new double[size]
        );
        lx[firstAge] = 1;
        for (var x = firstAge; x < lastAge; x++)
        {
            var hazard = hazards[x] = Math.Exp(logs[x]);
            var deaths = lx[x] * Identities.ProbabilityOfHazard(hazard);
            lx[x + 1] = lx[x] - deaths;
            ax[x] =
                x == 0 ? InfantAx(hazard, deaths, logs[HazardPrior.A0Index]) : Identities.ConstantHazardShare(hazard);
            tx[x] = lx[x + 1] + ax[x] * deaths;
            ownSlopes[x] = x == 0 ? -(1 - ax[0]) * lx[1] * hazard : -ax[x] * deaths;
        }
        tx[lastAge] = lx[lastAge] / Math.Exp(logs[lastAge]);
        ownSlopes[lastAge] = -tx[lastAge];
        for (var x = lastAge - 1; x >= firstAge; x--)
            tx[x] += tx[x + 1];
    }

    public double[] Logs { get; }

    public double PersonYears(AgeSpan span) => span.From == span.To ? 1 : tx[span.From] - tx[End(span)];

    public double Ratio(RatioObservation observation) =>
        PersonYears(observation.Numerator) / PersonYears(observation.Denominator);

    /// <summary>Writes the derivatives of ln(ratio) by each log hazard. They are zero outside the two spans.</summary>
    public void Slopes(RatioObservation observation, double[] slopes)
    {
        Array.Clear(slopes);
        var from = Math.Min(observation.Numerator.From, observation.Denominator.From);
        Add(observation.Numerator, 1);
        Add(observation.Denominator, -1);

        void Add(AgeSpan span, double sign)
        {
            var (end, scale) = (End(span), sign / PersonYears(span));
            if (span.From == end)
                return;
            for (var x = from; x < end; x++)
            {
                slopes[x] +=
                    scale
                    * ((x >= span.From ? ownSlopes[x] : 0) - hazards[x] * (tx[Math.Max(x + 1, span.From)] - tx[end]));
            }
            if (span.From == 0)
                slopes[HazardPrior.A0Index] += scale * ax[0] * (1 - lx[1]);
        }
    }

    /// <param name="openPersonYears">Replaces the curve's own, on its radix of 1.</param>
    public LifeTable Table(int openAge, double? openPersonYears, double radix)
    {
        var years = AgeGrid.SingleYears(openAge, firstAge);
        return LifeTable
            .FromSurvivors(
                sex,
                years,
                Vectors.Of(years.Count, i => radix * lx[years[i]]),
                [.. ax[firstAge..openAge], (openPersonYears ?? tx[openAge]) / lx[openAge]]
            )
            .Merge(AgeGrid.Abridged(openAge, firstAge));
    }

    private int End(AgeSpan span) => span.To ?? lastAge + 1;

    /// <summary>By the rule that most published ratios were made with.</summary>
    private double InfantAx(double hazard, double q0, double departure)
    {
        // Without the rule's small step at its top, which the fit would cycle across.
        double Due(double m0) =>
            Math.Min(InfantRules.A0(InfantRule.CoaleDemeny, sex, m0), InfantRules.A0(InfantRule.CoaleDemeny, sex, 1));
        return Math.Min(0.9, Due(Identities.Rate(q0, Due(hazard), 1)) * Math.Exp(departure));
    }
}
