using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.Inversion;

internal static class InversionMessages
{
    // The input

    public sealed record PersonYearsImpossible(int Age, double PersonYears, double Radix) : Message;

    public sealed record PersonYearsMerged(int OpenAge) : Message;

    public sealed record RatiosAboveOne(IReadOnlyList<int> Ages) : Message;

    // The smooth method

    public sealed record RatiosIrregular : Message;

    public sealed record RatiosSmoothed(double LargestMove, int Age) : Message;

    // Moya's method, whose choice of l5 and split of ages 0–4 serve Lerda's too

    public sealed record MoyaLacksAges(IReadOnlyList<int> Ages) : Message;

    public sealed record NoValidL5(int Age) : Message;

    public sealed record L5OutOfRange(double L5, int Age, double Low, double High) : Message;

    /// <summary>As <see cref="L5OutOfRange"/>, with more decimals in the range.</summary>
    public sealed record L5OutOfRangeOnSmallRadix(double L5, int Age, double Low, double High) : Message;

    public sealed record L5AtEdge : Message;

    public sealed record L5TooLow(double L5, double Smoothest) : Message;

    public sealed record L5TooHigh(double L5, double Smoothest) : Message;

    public sealed record L5MovedForOtherSex(double Smoothest, double Chosen) : Message;

    public sealed record BirthRatioBeyondWest(double BirthRatio) : Message;

    public sealed record InfantFactorsGiveImpossibleL1(double L1, double InfantShare) : Message;

    // Lerda's method

    public sealed record AxGiveImpossibleQx(int Age) : Message;

    public sealed record AxNotSettled(double LastMove) : Message;

    public sealed record PersonYearsRecomputed(IReadOnlyList<int> Ages) : Message;

    public sealed record OpenExReplacesPersonYears(double Given, double Implied) : Message;

    public sealed record FormulaApproximate(LerdaFormula Formula) : Message;

    public sealed record GrowthWithoutAx : Message;

    public sealed record BirthRatioDoubtful(double Birth, double Next) : Message;

    public sealed record FitNotConverged() : Message;

    public sealed record ExpectancyNotKept(int Age, double Given, double Fitted) : Message;
}
