using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CsCheck;
using LifeTableApi.Files.Writing;

namespace LifeTableApi.Tests;

public class ShortestNumberTests
{
    private static readonly Regex PlainDecimal = new(@"^(0|[1-9][0-9]*)(\.[0-9]*[1-9])?$");

    [Fact]
    public void A_number_reads_back_as_the_same_double()
    {
        foreach (var number in Numbers())
        {
            var written = Write(number);

            Assert.Equal(number, double.Parse(written));
        }
    }

    [Fact]
    public void A_number_has_the_digits_that_the_runtime_gives()
    {
        foreach (var number in Numbers())
        {
            // At 2^-25 the runtime's digits are one too few to read back.
            var byRuntime = number.ToString("R");
            if (double.Parse(byRuntime) != number)
                continue;

            var written = Write(number);

            Assert.Equal(DigitsOf(byRuntime), DigitsOf(written));
        }
    }

    [Fact]
    public void A_number_has_no_zero_or_point_that_it_could_do_without()
    {
        foreach (var number in Numbers().Where(number => number is >= 1e-8 and < 1e15))
            Assert.Matches(PlainDecimal, Write(number));
    }

    private static string Write(double number)
    {
        var text = new byte[ShortestNumber.LongestLength];
        var length = ShortestNumber.Write(number, text);
        return Encoding.ASCII.GetString(text, 0, length);
    }

    /// <summary>A decimal keeps every digit, whether or not the text has an exponent.</summary>
    private static decimal DigitsOf(string text) => decimal.Parse(text, NumberStyles.Float);

    /// <summary>They reach past both ends of the range that is written without an exponent, 1e-8 to 1e15.</summary>
    private static IEnumerable<double> Numbers() => RandomNumbers().Concat(NumbersAtEdges());

    private static IEnumerable<double> RandomNumbers()
    {
        var leastBits = BitConverter.DoubleToInt64Bits(PowerOfTwo(-31));
        var greatestBits = BitConverter.DoubleToInt64Bits(PowerOfTwo(53));
        var anyDouble = Gen.Long[leastBits, greatestBits].Select(BitConverter.Int64BitsToDouble);

        var digits = Gen.Int[0, 999_999];
        var decimalPlaces = Gen.Int[0, 12];
        var shortDecimal = Gen.Select(digits, decimalPlaces, (whole, places) => whole / Math.Pow(10, places));

        return Gen.OneOf(anyDouble, shortDecimal).Cases(200_000);
    }

    /// <summary>The spacing of doubles changes at a power of two, and the count of digits at a power of ten.</summary>
    private static IEnumerable<double> NumbersAtEdges()
    {
        var powersOfTwo = Enumerable.Sequence(start: -30, endInclusive: 54, step: 1).Select(PowerOfTwo);
        var powersOfTen = Enumerable.Sequence(start: -9, endInclusive: 16, step: 1).Select(PowerOfTen);

        foreach (var edge in powersOfTwo.Concat(powersOfTen))
        {
            yield return Math.BitDecrement(edge);
            yield return edge;
            yield return Math.BitIncrement(edge);
            yield return -edge;
        }
    }

    private static double PowerOfTwo(int exponent) => Math.ScaleB(1, exponent);

    /// <summary>Parsing gives the nearest double, which Math.Pow does not promise.</summary>
    private static double PowerOfTen(int exponent) => double.Parse($"1e{exponent}");
}
