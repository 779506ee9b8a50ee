using System.Globalization;
using CsCheck;
using LifeTableApi.Files.Reading.Vocabulary;
using LifeTableApi.Testing;

namespace LifeTableApi.Files.Tests.Vocabulary;

public class NumberTests
{
    [Theory]
    [InlineData("0,125", 0.125, ',')]
    [InlineData("1.234.567", 1_234_567, ',')]
    [InlineData("1\u00A0234.5", 1234.5, '.')]
    [InlineData("3,9 (1)", 3.9, ',')]
    [InlineData("2.5E-03", 0.0025, '.')]
    [InlineData("12,5 %", 0.125, WrittenNumber.NoMark)]
    public void A_number_is_read_with_the_decimal_mark_that_it_proves(string text, double value, char mark) =>
        Assert.Equal(new WrittenNumber(value, mark), Numbers.Parse(text));

    [Theory]
    [InlineData('.', 1.234)]
    [InlineData(',', 1234)]
    public void Three_digits_after_a_mark_can_be_read_either_way(char decimalMark, double value) =>
        Assert.Equal(value, Numbers.Parse("1.234")?.ValueWith(decimalMark));

    [Theory]
    [InlineData("")]
    [InlineData("..")]
    [InlineData("—")]
    [InlineData("N/A")]
    public void A_mark_for_no_value_is_missing(string text) => Assert.True(Numbers.IsMissing(text));

    [Fact]
    public void A_decimal_is_rounded_as_the_runtime_rounds_it()
    {
        var decimals = Gen.Select(Gen.Double[0, 1e6], Gen.Int[0, 12], (value, places) => value.ToString($"F{places}"));

        foreach (var text in decimals.Cases(2000))
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), Numbers.Parse(text)?.Value);
    }
}
