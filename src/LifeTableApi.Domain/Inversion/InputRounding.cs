using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <summary>The largest errors that rounding can have left in an inversion's input.</summary>
/// <param name="InRatio">In each ratio. Null where it follows from the error in the person-years.</param>
/// <param name="InPersonYears">In each nLx, where those were the input.</param>
internal readonly record struct InputRounding(double? InRatio, double InPersonYears)
{
    /// <summary>Half a unit of the eighth decimal. No ratio is asked to be reproduced more closely.</summary>
    public const double FinestPrecision = 5e-9;

    // Values with more decimals than this are taken as exact.
    private const int MostDecimals = 8;

    // Ratios such as 0.9 or 1 are read as having two decimals.
    private const double CoarsestRatioPrecision = 0.005;

    // Relative to a value, a difference this small comes from binary arithmetic, and is no further decimal.
    private const double BinaryError = 1e-13;

    public static InputRounding OfRatios(SurvivalRatios ratios, double? precision)
    {
        var inRatio = precision ?? Math.Min(CoarsestRatioPrecision, HalfUnit([ratios.Birth, .. ratios.Ratios]));
        return new InputRounding(inRatio, InPersonYears: 0);
    }

    public static InputRounding OfPersonYears(IReadOnlyList<double> nLx, double? precision) =>
        new(InRatio: precision, InPersonYears: HalfUnit(nLx));

    /// <summary>Half a unit of the last decimal that any of the values has.</summary>
    private static double HalfUnit(IReadOnlyList<double> values)
    {
        var decimals = 0;
        while (decimals < MostDecimals && AnyHasMoreDecimals(values, decimals))
            decimals++;
        return 0.5 / Math.Pow(10, decimals);
    }

    private static bool AnyHasMoreDecimals(IReadOnlyList<double> values, int decimals) =>
        values.Any(value => Math.Abs(value - Math.Round(value, decimals)) > BinaryError * value);
}
