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
        (rule, sex) switch
        {
            // Robles, step 2.
            (InfantRule.CoaleDemeny, Sex.Male) => m0 < 0.107 ? 0.045 + 2.684 * m0 : 0.330,
            (InfantRule.CoaleDemeny, Sex.Female) => m0 < 0.107 ? 0.053 + 2.800 * m0 : 0.350,
            (InfantRule.CoaleDemeny, _) => (A0(rule, Sex.Male, m0) + A0(rule, Sex.Female, m0)) / 2,

            // Andreev and Kingkade (2015).
            (_, Sex.Male) => m0 < 0.0230 ? 0.14929 - 1.99545 * m0
            : m0 < 0.08307 ? 0.02832 + 3.26021 * m0
            : 0.29915,
            (_, Sex.Female) => m0 < 0.01724 ? 0.14903 - 2.05527 * m0
            : m0 < 0.06891 ? 0.04667 + 3.88089 * m0
            : 0.31411,
            _ => double.Lerp(A0(rule, Sex.Female, m0), A0(rule, Sex.Male, m0), SexPair.MaleShareOfBirths),
        };

    /// <summary>4a1 by Robles, step 2, under either rule.</summary>
    public static double A1(Sex sex, double m0) =>
        sex switch
        {
            Sex.Male => m0 < 0.107 ? 1.651 - 2.816 * m0 : 1.352,
            Sex.Female => m0 < 0.107 ? 1.522 - 1.518 * m0 : 1.361,
            _ => (A1(Sex.Male, m0) + A1(Sex.Female, m0)) / 2,
        };
}
