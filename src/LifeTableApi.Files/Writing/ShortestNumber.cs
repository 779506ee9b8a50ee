using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace LifeTableApi.Files.Writing;

/// <summary>
/// Writes the shortest decimal that reads back as the same double, by Giulietti's Schubfach method. The runtime gives the
/// same digits at several times the cost, which was most of the cost of a batch; it still writes the extremes.
/// </summary>
public static class ShortestNumber
{
    public const int LongestLength = 32;

    // Within these, numbers are written without an exponent.
    private const double Smallest = 1e-8,
        Largest = 1e15;

    /// <summary>10^i, scaled to fill 64 bits. That is exact up to 10^27, past any that the range above needs.</summary>
    private static readonly ulong[] Powers =
    [
        .. Enumerable
            .Range(0, 26)
            .Select(i => (ulong)BigInteger.Pow(5, i))
            .Select(power => power << BitOperations.LeadingZeroCount(power)),
    ];

    /// <summary>The text of 0000 to 9999.</summary>
    private static readonly uint[] FourDigits =
    [
        .. Enumerable
            .Range(0, 10_000)
            .Select(i =>
                BitConverter.ToUInt32(Encoding.ASCII.GetBytes(i.ToString("D4", CultureInfo.InvariantCulture)))
            ),
    ];

    /// <returns>The bytes written.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)] // Spares a new process the slow, profiled first pass through its hottest code.
    public static int Write(double value, Span<byte> output)
    {
        if (value < 0)
        {
            output[0] = (byte)'-';
            return 1 + Write(-value, output[1..]);
        }

        int length;
        if (value is not (>= Smallest and < Largest))
        {
            value.TryFormat(output, out length, provider: CultureInfo.InvariantCulture);
            return length;
        }

        var whole = (ulong)(long)value;
        whole.TryFormat(output, out length, provider: CultureInfo.InvariantCulture);
        if (whole == value)
            return length;

        var (digits, decimals) = Decimal(value);
        while (digits % 10 == 0)
            (digits, decimals) = (digits / 10, decimals - 1);
        output[length] = (byte)'.';
        WriteLastDigits(digits, output.Slice(length + 1, decimals));
        return length + 1 + decimals;
    }

    /// <summary>Fills the span from the right, with zeros once the digits run out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WriteLastDigits(ulong digits, Span<byte> output)
    {
        var end = output.Length;
        for (; end >= 4; end -= 4, digits /= 10_000)
            MemoryMarshal.Write(output[(end - 4)..], in FourDigits[digits % 10_000]);
        for (; end > 0; end--, digits /= 10)
            output[end - 1] = (byte)('0' + digits % 10);
    }

    /// <summary>The value as digits / 10^decimals: the one with fewest digits among all that round to it, and then the nearest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (ulong Digits, int Decimals) Decimal(double value)
    {
        const ulong HiddenBit = 1UL << 52;
        var bits = BitConverter.DoubleToUInt64Bits(value);
        var (significand, exponent) = (bits & (HiddenBit - 1) | HiddenBit, (int)(bits >> 52) - 1075);

        // At a power of two the double below is half as far away. The constants are log10(2), log10(4/3) and log2(10) in fixed point.
        var isPowerOfTwo = significand == HiddenBit;
        var decimals = -((exponent * 1262611 - (isPowerOfTwo ? 524031 : 0)) >> 22);
        var shift = exponent + ((decimals * 1741647) >> 19) + 1;

        // The value and the ends of its rounding interval, in quarters of the last digit.
        var (power, excluded) = (Powers[decimals], significand & 1);
        var middle = Scale(power, (4 * significand) << shift);
        var lower = Scale(power, (4 * significand - (isPowerOfTwo ? 1UL : 2)) << shift) + excluded;
        var upper = Scale(power, (4 * significand + 2) << shift) - excluded;

        var (digits, tens) = (middle / 4, middle / 40);
        if ((lower <= 40 * tens) != (40 * tens + 40 <= upper))
            return (lower <= 40 * tens ? tens : tens + 1, decimals - 1);
        if ((lower <= 4 * digits) != (4 * digits + 4 <= upper))
            return (lower <= 4 * digits ? digits : digits + 1, decimals);
        return (middle % 4 == 3 || (middle % 4 == 2 && digits % 2 == 1) ? digits + 1 : digits, decimals);
    }

    /// <summary>The top 64 bits of the product, made odd if any below them is set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Scale(ulong power, ulong factor)
    {
        var top = Math.BigMul(power, factor, out var rest);
        return rest == 0 ? top : top | 1;
    }
}
