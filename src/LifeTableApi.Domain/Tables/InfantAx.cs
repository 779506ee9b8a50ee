namespace LifeTableApi.Domain.Tables;

/// <summary>
/// The years lived by those who die at 0 and at 1–4, as published lines in the infant death rate m0. Each line is
/// followed until it meets the next. The published bounds are rounded, and leave steps at which q would fall.
/// </summary>
internal static class InfantAx
{
    /// <summary>1a0 by Coale and Demeny (Robles, step 2).</summary>
    public static double CoaleDemenyA0(Sex sex, double m0) =>
        sex switch
        {
            Sex.Male => Math.Min(0.045 + 2.684 * m0, 0.330),
            Sex.Female => Math.Min(0.053 + 2.800 * m0, 0.350),
            _ => (CoaleDemenyA0(Sex.Male, m0) + CoaleDemenyA0(Sex.Female, m0)) / 2,
        };

    /// <summary>4a1 by Coale and Demeny (Robles, step 2).</summary>
    public static double CoaleDemenyA1(Sex sex, double m0) =>
        sex switch
        {
            Sex.Male => Math.Max(1.651 - 2.816 * m0, 1.352),
            Sex.Female => Math.Max(1.522 - 1.518 * m0, 1.361),
            _ => (CoaleDemenyA1(Sex.Male, m0) + CoaleDemenyA1(Sex.Female, m0)) / 2,
        };

    /// <summary>1a0 by Andreev and Kingkade (2015).</summary>
    public static double AndreevKingkadeA0(Sex sex, double m0) =>
        sex switch
        {
            Sex.Male => Math.Max(0.14929 - 1.99545 * m0, Math.Min(0.02832 + 3.26021 * m0, 0.29915)),
            Sex.Female => Math.Max(0.14903 - 2.05527 * m0, Math.Min(0.04667 + 3.88089 * m0, 0.31411)),
            _ => double.Lerp(
                AndreevKingkadeA0(Sex.Female, m0),
                AndreevKingkadeA0(Sex.Male, m0),
                SexPair.MaleShareOfBirths
            ),
        };
}
