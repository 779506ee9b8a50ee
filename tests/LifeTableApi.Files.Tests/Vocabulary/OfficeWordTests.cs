using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Tests.Vocabulary;

/// <summary>The notation, codes and languages of statistical offices' downloads.</summary>
public class OfficeWordTests
{
    [Theory]
    [InlineData("m(x)", Measure.Mx)]
    [InlineData("Ziffer [q(x)]", Measure.Qx)]
    [InlineData("Q(x,x+1)", Measure.Qx)]
    [InlineData("$q_{x}$", Measure.Qx)]
    [InlineData("l_x_male", Measure.Lx)]
    [InlineData("male_death_prob", Measure.Qx)]
    [InlineData("femaleDeathRate", Measure.Mx)]
    [InlineData("maleQx", Measure.Qx)]
    [InlineData("PROBDEATH", Measure.Qx)]
    [InlineData("PROBSURV", Measure.Other)]
    [InlineData("PYLIVED", Measure.PersonYears)]
    [InlineData("TOTPYLIVED", Measure.Other)]
    [InlineData("LIFEXP", Measure.Other)]
    [InlineData("e(x)", Measure.Other)]
    [InlineData("nMx - age-specific death rate between ages x and x+n", Measure.Mx)]
    [InlineData("Margin of error of the death probability (m.e.(qx))", Measure.Other)]
    [InlineData("Sterbe-wahr-schein-lichkeit", Measure.Qx)]
    [InlineData("Überlebenswahrscheinlichkeit", Measure.Other)]
    [InlineData("Sopravviventi", Measure.Lx)]
    [InlineData("Riesgo de muerte", Measure.Qx)]
    public void A_heading_names_its_measure(string text, Measure measure) =>
        Assert.Equal(Certainty.Certain, Heading.Parse(text).CertaintyOf(measure));

    [Theory]
    [InlineData("männlich", Sex.Male)]
    [InlineData("Femmine", Sex.Female)]
    [InlineData("SEX_FMLE", Sex.Female)]
    [InlineData("MLE", Sex.Male)]
    [InlineData("PopFemale", Sex.Female)]
    [InlineData("Mænd", Sex.Male)]
    [InlineData("Männer und Frauen (Unisex-Tafel)", Sex.Both)]
    [InlineData("Isla Mujeres", null)]
    [InlineData("Isle of Man", null)]
    public void A_heading_names_its_sex(string text, Sex? sex) => Assert.Equal(sex, Heading.Parse(text).Sex);

    [Theory]
    [InlineData("Y_LT1", 0, 1)]
    [InlineData("Y10T14", 10, 15)]
    [InlineData("AGELT1", 0, 1)]
    [InlineData("AGE1-4", 1, 5)]
    [InlineData("unter 1 Jahr", 0, 1)]
    [InlineData("1 bis unter 5 Jahre", 1, 5)]
    [InlineData("fino a 4 anni", 0, 5)]
    [InlineData("5 tot 10 jaar", 5, 10)]
    [InlineData("On 1st year", 0, 1)]
    public void A_label_gives_a_closed_group(string text, int start, int end) =>
        Assert.Equal(AgeLabel.Closed(start, end), AgeLabels.Parse(text));

    [Theory]
    [InlineData("Y_GE85")]
    [InlineData("AGE85PLUS")]
    [InlineData("85 Jahre und älter")]
    [InlineData("85 anni e più")]
    [InlineData("85+ år")]
    public void A_label_gives_an_open_group(string text) => Assert.Equal(AgeLabel.Open(85), AgeLabels.Parse(text));

    [Theory]
    [InlineData("0 Jahre")]
    [InlineData("Alter 0")]
    public void A_label_gives_a_single_age(string text) => Assert.Equal(AgeLabel.From(0), AgeLabels.Parse(text));

    [Fact]
    public void A_rate_of_interest_is_no_unit() => Assert.Null(Heading.Parse("Functions at 2.3 percent interest").Per);

    [Theory]
    [InlineData("Not Applicable")]
    [InlineData("Suppressed")]
    public void Words_stand_for_a_missing_value(string text) => Assert.True(Numbers.IsMissing(text));
}
