using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace LifeTableApi.Files.Writing;

/// <summary>
/// Writes the shortest decimal that reads back as the same double. The runtime gives the same digits at several times
/// the cost, which would be most of the cost of a batch, so it is left only zero and the extremes.
/// Nearly every number takes the same steps, whatever its length: a branch that the processor can't foresee costs more.
/// </summary>
public static class ShortestNumber
{
    /// <summary>The room, in bytes, that is enough for any number. All of it may be written over.</summary>
    public const int LongestLength = 32;

    // Within these, numbers are written here, and without an exponent.
    private const double Smallest = 1e-8;
    private const double Largest = 1e15;

    // The digits and the point fill a field: a pair, and then a block of as many as the processor takes at once.
    private const int PairLength = 2;
    private const int BlockLength = 16;
    private const int FieldLength = PairLength + BlockLength;

    private const uint LargestOfTwoDigits = 99;
    private const uint TenThousand = 10_000;
    private const ulong HundredMillion = 100_000_000;

    private static readonly ulong[] PowersOfTen =
    [
        .. Enumerable.Range(0, Schubfach.DigitCount + 1).Select(n => (ulong)BigInteger.Pow(10, n)),
    ];

    /// <returns>The bytes that the number takes.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Write(double value, Span<byte> output) =>
        value is >= Smallest and < Largest ? WritePlain(value, output) : WriteUnusual(value, output);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int WriteUnusual(double value, Span<byte> output)
    {
        if (value < 0)
        {
            output[0] = (byte)'-';
            return 1 + Write(-value, output[1..]);
        }

        value.TryFormat(output, out var length, provider: CultureInfo.InvariantCulture);
        return length;
    }

    // Inside a caller's loop, the compiler would turn these choices back into branches.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int WritePlain(double value, Span<byte> output)
    {
        var whole = (ulong)double.ConvertToIntegerNative<long>(value);
        if (whole == value && whole <= LargestOfTwoDigits)
            return WriteSmallWhole((uint)whole, output);

        var (digits, decimals) = Schubfach.Decimal(value);

        // Adding the whole part nine times more moves it one place left, and leaves a zero where the point goes.
        var spaced = digits + 9 * whole * PowersOfTen[Math.Min(decimals, Schubfach.DigitCount)];

        // Below 1 the field starts further right, after zeros such as those of 0.00.
        var wholeLength = Schubfach.DigitCount - decimals;
        var pointAt = Math.Max(wholeLength, 1);
        var fieldAt = pointAt - wholeLength;

        "00000000"u8.CopyTo(output);
        var trailingZeros = WriteField(spaced, output.Slice(fieldAt, FieldLength));
        output[pointAt] = (byte)'.';

        // A whole number ends before its point.
        return Math.Max(fieldAt + FieldLength - trailingZeros, pointAt);
    }

    /// <summary>Ages and widths, which fill whole columns.</summary>
    private static int WriteSmallWhole(uint number, Span<byte> output)
    {
        var (tens, units) = Math.DivRem(number, 10);
        var length = tens == 0 ? 1 : 2;
        output[0] = (byte)('0' + tens);
        output[length - 1] = (byte)('0' + units);
        return length;
    }

    /// <returns>How many zeros it ends in.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteField(ulong number, Span<byte> field)
    {
        var pair = (uint)(number / (HundredMillion * HundredMillion));
        var beforeLastEight = number / HundredMillion;
        var middleEight = (uint)(beforeLastEight - pair * HundredMillion);
        var lastEight = (uint)(number - beforeLastEight * HundredMillion);
        var block = DigitsOf(middleEight, lastEight);

        var (tens, units) = Math.DivRem(pair, 10);
        field[0] = (byte)('0' + tens);
        field[1] = (byte)('0' + units);
        (block + Vector128.Create((byte)'0')).CopyTo(field[PairLength..]);

        // A bit for each digit that is not zero, with the last digit's at the top.
        var inBlock = Vector128.GreaterThan(block, Vector128<byte>.Zero).ExtractMostSignificantBits() << BlockLength;
        var inPair = (units == 0 ? 0b01u : 0b10u) << (BlockLength - PairLength);
        return BitOperations.LeadingZeroCount(inBlock | inPair);
    }

    /// <summary>
    /// Sixteen digits, one in each byte. Four groups of four stand side by side, and each is halved twice: a product
    /// and a shift give its first half, and the rest moves up beside that. The processor is taken as little-endian.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> DigitsOf(uint firstEight, uint lastEight)
    {
        var (first, second) = Math.DivRem(firstEight, TenThousand);
        var (third, fourth) = Math.DivRem(lastEight, TenThousand);
        var fours = Vector128.Create(first, second, third, fourth);

        // 10486 / 2^20 is close enough to 1 / 100 for any number below 10000.
        var hundreds = (fours * 10_486) >> 20;
        var twos = (hundreds | ((fours - hundreds * 100) << 16)).AsUInt16();

        // 103 / 2^10 is close enough to 1 / 10 for any number below 100.
        var tens = (twos * 103) >> 10;
        return (tens | ((twos - tens * 10) << 8)).AsByte();
    }
}
