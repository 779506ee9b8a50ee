using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Tests.Vocabulary;

public class HeadingTests
{
    [Theory]
    [InlineData("nMx", Measure.Mx)]
    [InlineData("Death rate", Measure.Mx)]
    [InlineData("Taux de mortalité", Measure.Mx)]
    [InlineData("q(x,n)", Measure.Qx)]
    [InlineData("lx", Measure.Lx)]
    [InlineData("Lx", Measure.PersonYears)]
    [InlineData("Survival ratio", Measure.Ratios)]
    [InlineData("Relación de sobrevivencia", Measure.Ratios)]
    [InlineData("Óbitos", Measure.Deaths)]
    [InlineData("Probability of surviving", Measure.Other)]
    public void A_symbol_or_a_word_names_one_measure(string text, Measure measure) =>
        Assert.Equal([measure], Enum.GetValues<Measure>().Where(Heading.Parse(text).Names));

    [Theory]
    [InlineData(Measure.Lx)]
    [InlineData(Measure.PersonYears)]
    public void LX_in_capitals_may_be_either_column(Measure measure) =>
        Assert.Equal(Certainty.Possible, Heading.Parse("LX").CertaintyOf(measure));

    [Theory]
    [InlineData("mx_male", Sex.Male)]
    [InlineData("Women", Sex.Female)]
    [InlineData("Sexe féminin", Sex.Female)]
    [InlineData("Ambos os sexos", Sex.Both)]
    [InlineData("Hombres y mujeres", null)]
    [InlineData("Total", null)]
    public void A_sex_is_read_from_whole_words(string text, Sex? sex) => Assert.Equal(sex, Heading.Parse(text).Sex);

    [Theory]
    [InlineData("F", Sex.Male)]
    [InlineData("H", Sex.Female)]
    [InlineData("T", null)]
    public void The_letter_M_takes_its_sex_from_the_letter_beside_it(string other, Sex? sex) =>
        Assert.Equal(sex, SexLetters.Read("M", ["M", other]));

    [Theory]
    [InlineData("Tasas (‰)", 1000.0)]
    [InlineData("por cada mil", 1000.0)]
    [InlineData("per 10,000", 10_000.0)]
    [InlineData("pour cent mille", 100_000.0)]
    [InlineData("qx (%)", 100.0)]
    [InlineData("95% interval", null)]
    public void A_unit_is_read(string text, double? per) => Assert.Equal(per, Heading.Parse(text).Per);

    [Theory]
    [InlineData("Chile, 1969-1970", "1969-1970")]
    [InlineData("2020-06-30", "2020")]
    [InlineData("Code 120205", null)]
    public void A_year_or_a_period_is_found(string text, string? year) => Assert.Equal(year, Heading.Parse(text).Year);
}
