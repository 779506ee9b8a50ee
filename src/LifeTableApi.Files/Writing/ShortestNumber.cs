using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace LifeTableApi.Files.Writing;

/// <summary>
/// Writes the shortest decimal that reads back as the same double. The runtime gives the same digits at several times
/// the cost, which would be most of the cost of a batch, so it is left only zero and the extremes.
/// </summary>
public static class ShortestNumber
{
    /// <summary>The room, in bytes, that is enough for any number.</summary>
    public const int LongestLength = 32;

    // Within these, numbers are written here, and without an exponent.
    private const double Smallest = 1e-8;
    private const double Largest = 1e15;

    // Digits are written four at a time, to save divisions.
    private const int BlockLength = 4;
    private const int BlockCount = 10_000;

    /// <summary>The text of 0000 to 9999, each as the four bytes of one number.</summary>
    private static readonly uint[] Blocks = [.. Enumerable.Range(0, BlockCount).Select(BlockText)];

    /// <returns>The bytes written.</returns>
    public static int Write(double value, Span<byte> output)
    {
        if (value < 0)
        {
            output[0] = (byte)'-';
            return 1 + Write(-value, output[1..]);
        }

        if (value is not (>= Smallest and < Largest))
        {
            value.TryFormat(output, out var length, provider: CultureInfo.InvariantCulture);
            return length;
        }

        // Through long, which the processor converts to in one instruction.
        var whole = (ulong)(long)value;
        var wholeLength = WriteWhole(whole, output);
        if (whole == value)
            return wholeLength;

        var (digits, decimals) = Schubfach.Decimal(value);
        while (digits % BlockCount == 0)
        {
            digits /= BlockCount;
            decimals -= BlockLength;
        }
        while (digits % 10 == 0)
        {
            digits /= 10;
            decimals--;
        }
        output[wholeLength] = (byte)'.';
        WriteLastDigits(digits, output.Slice(wholeLength + 1, decimals));
        return wholeLength + 1 + decimals;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteWhole(ulong whole, Span<byte> output)
    {
        // As in every rate, probability and ax.
        if (whole < 10)
        {
            output[0] = (byte)('0' + whole);
            return 1;
        }

        whole.TryFormat(output, out var length, provider: CultureInfo.InvariantCulture);
        return length;
    }

    /// <summary>Fills the span from the right, with zeros once the digits run out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WriteLastDigits(ulong digits, Span<byte> output)
    {
        var unwritten = output.Length;
        while (unwritten >= BlockLength)
        {
            unwritten -= BlockLength;
            MemoryMarshal.Write(output[unwritten..], in Blocks[digits % BlockCount]);
            digits /= BlockCount;
        }
        while (unwritten > 0)
        {
            unwritten--;
            output[unwritten] = (byte)('0' + digits % 10);
            digits /= 10;
        }
    }

    private static uint BlockText(int block)
    {
        var text = block.ToString("D4", CultureInfo.InvariantCulture);
        return BitConverter.ToUInt32(Encoding.ASCII.GetBytes(text));
    }
}
