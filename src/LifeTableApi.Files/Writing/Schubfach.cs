using System.Numerics;
using System.Runtime.CompilerServices;

namespace LifeTableApi.Files.Writing;

/// <summary>
/// Finds a double's shortest decimal, by the method of R. Giulietti, "The Schubfach way to render doubles".
/// All the numbers that round to one double make its rounding interval. With the right count of decimals, that
/// interval holds at least one decimal, and at most one that is a digit shorter, so only two need be tried.
/// </summary>
internal static class Schubfach
{
    /// <summary>The most that any double needs.</summary>
    public const int DigitCount = 17;

    private const ulong LeastWithAllDigits = 10_000_000_000_000_000;

    // A normal double is significand · 2^exponent. IEEE 754 stores the significand without its leading bit.
    private const int StoredBits = 52;
    private const ulong LeadingBit = 1UL << StoredBits;
    private const int ExponentBias = 1023 + StoredBits;

    // Logarithms in fixed point: each is its value times 2^Shift.
    private const int Log10Shift = 22;
    private const int Log10OfTwo = 1_262_611;
    private const int Log10OfFourThirds = 524_031;
    private const int Log2Shift = 19;
    private const int Log2OfTen = 1_741_647;

    // Positions are counted in quarters of the last digit: enough to tell below, at and above a half.
    private const ulong Digit = 4;
    private const ulong TenDigits = 10 * Digit;

    // Enough for a value of 1e-8. The powers below are exact up to 10^27.
    private const int MostDecimals = 25;

    private static readonly ulong[] PowersOfTen = [.. Enumerable.Range(0, MostDecimals + 1).Select(ScaledPowerOfTen)];

    /// <summary>
    /// The value as digits / 10^decimals: of all that read back as the value, the shortest, and then the nearest.
    /// Zeros at their end make the digits up to <see cref="DigitCount"/>.
    /// </summary>
    /// <param name="value">From 1e-8 to 1e15.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (ulong Digits, int Decimals) Decimal(double value)
    {
        var bits = BitConverter.DoubleToUInt64Bits(value);
        var significand = (bits & (LeadingBit - 1)) | LeadingBit;
        var exponent = (int)(bits >> StoredBits) - ExponentBias;

        // The interval reaches halfway to each neighbour, so it is 2^exponent wide. At a power of two the neighbour
        // below is half as far, and the interval three quarters as wide.
        var isPowerOfTwo = significand == LeadingBit;

        // decimals = −floor(log10 of the interval's width)
        var log10OfWidth = exponent * Log10OfTwo - (isPowerOfTwo ? Log10OfFourThirds : 0);
        var decimals = -(log10OfWidth >> Log10Shift);

        // Multiplying by 2^exponent · 10^decimals is a shift and then a product with the scaled power.
        var power = PowersOfTen[decimals];
        var shift = exponent + ((decimals * Log2OfTen) >> Log2Shift) + 1;

        // A tie is read as the even double, so the ends don't belong to an odd one.
        var endsExcluded = significand & 1;

        // The value and the ends of its interval, from quarters of 2^exponent into quarters of the last digit.
        const ulong QuartersAbove = 2;
        var quartersBelow = isPowerOfTwo ? 1UL : 2UL;
        var quarters = 4 * significand;
        var position = Multiply(power, quarters << shift);
        var lowest = Multiply(power, (quarters - quartersBelow) << shift) + endsExcluded;
        var highest = Multiply(power, (quarters + QuartersAbove) << shift) - endsExcluded;

        // Of full length, the nearest, or the even one on a tie. Only at a power of two can that lie below the
        // interval.
        var isOdd = (position / Digit) & 1;
        var rounded = (position + 1 + isOdd) / Digit;
        var nearest = Math.Max(rounded, (lowest + Digit - 1) / Digit);

        // One that is a digit shorter wins, if the interval holds it.
        var shorter = highest / TenDigits * 10;
        var digits = Digit * shorter >= lowest ? shorter : nearest;

        // The significand has 16 digits, and the interval's width adds at most one.
        var lacking = digits < LeastWithAllDigits ? 1 : 0;
        return (digits + 9 * digits * (ulong)lacking, decimals + lacking);
    }

    /// <summary>The top 64 bits of the product, made odd if inexact, so that it never passes for a tie.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Multiply(ulong power, ulong factor)
    {
        var top = Math.BigMul(power, factor, out var rest);
        return top | (rest == 0 ? 0UL : 1UL);
    }

    /// <summary>10^n, scaled by a power of two to fill 64 bits. Since 10^n = 5^n · 2^n, it is 5^n so scaled.</summary>
    private static ulong ScaledPowerOfTen(int n)
    {
        var powerOfFive = (ulong)BigInteger.Pow(5, n);
        return powerOfFive << BitOperations.LeadingZeroCount(powerOfFive);
    }
}
