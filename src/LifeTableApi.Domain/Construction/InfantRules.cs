using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Construction;

/// <summary>How the years lived by those who die under five follow from the infant death rate.</summary>
public enum InfantRule
{
    CoaleDemeny,
    AndreevKingkade,
}

/// <summary>Empirical rules for 1a0 and 4a1.</summary>
public static class InfantRules
{
    public static double A0(InfantRule rule, Sex sex, double m0) =>
        rule == InfantRule.CoaleDemeny ? InfantAx.CoaleDemenyA0(sex, m0) : InfantAx.AndreevKingkadeA0(sex, m0);

    /// <summary>4a1 by Robles, step 2, under either rule.</summary>
    public static double A1(Sex sex, double m0) => InfantAx.CoaleDemenyA1(sex, m0);
}
