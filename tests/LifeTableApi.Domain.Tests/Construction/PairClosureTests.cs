using CsCheck;
using LifeTableApi.Domain.Closing;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Testing;

namespace LifeTableApi.Domain.Tests;

public class PairClosureTests
{
    private static readonly Siler Frail = new(Senescent: 6e-5);
    private static readonly Siler Robust = new(Senescent: 3e-5);

    [Theory]
    [InlineData(ClosureLaw.Kannisto)]
    [InlineData(ClosureLaw.Automatic)]
    [InlineData(ClosureLaw.Gompertz)]
    [InlineData(ClosureLaw.Constant)]
    public void On_any_grids_no_added_male_rate_is_below_the_female_one(ClosureLaw law)
    {
        var pairs = Gen.Select(Given.Mortality, Given.Grids, Given.Mortality, Given.Grids);
        foreach (var (ofMen, maleAges, ofWomen, femaleAges) in pairs.Cases(25))
        {
            var male = ToClose(ofMen, maleAges, Sex.Male);
            var closed = PairClosure.Close(male, ToClose(ofWomen, femaleAges, Sex.Female), law, openAge: 110);

            var firstCompared = Math.Max(maleAges.OpenAge, femaleAges.FirstAge);
            var added = new AgeGrid(closed.Male.Table.Ages.Ages.Where(age => age >= firstCompared));
            var men = closed.Male.Table.Merge(added);
            var women = Regrouping.Onto(closed.Female.Table, added, []);
            Assert.All(men.Mx.Zip(women.Mx), rates => Assert.True(rates.First >= rates.Second * (1 - 1e-6)));
            Near.ObeysIdentities(closed.Male.Table);
        }
    }

    [Fact]
    public void Holding_male_rates_is_warned_of_and_leaves_the_given_ages_alone()
    {
        var male = ToClose(Robust, Given.Abridged, Sex.Male);

        var closed = PairClosure.Close(male, ToClose(Frail, Given.Abridged, Sex.Female), ClosureLaw.Kannisto, 110);

        Assert.Contains(WarningCode.MaleRatesHeld, male.Warnings.Codes());
        Near.Relative(male.Table.Qx[..^1], closed.Male.Table.Qx[..Given.Abridged.Open], 1e-12);
    }

    [Fact]
    public void A_sound_pair_keeps_its_life_expectancy_and_raises_no_warning()
    {
        var male = ToClose(Frail, AgeGrid.Abridged(95), Sex.Male);
        var female = ToClose(Robust, AgeGrid.Abridged(95), Sex.Female);

        var closed = PairClosure.Close(male, female, ClosureLaw.Kannisto, openAge: null);

        Assert.Equal(Robust.PersonYears(0, 140), closed.Female.Table.Ex[0], 0.05);
        Assert.Empty(male.Warnings.Concat(female.Warnings));
    }

    [Fact]
    public void A_law_far_from_the_estimate_is_warned_of()
    {
        // A heavy background flattens the slope at 45 to 64, so the law gives too long an old age.
        var ages = AgeGrid.Abridged(65);
        var female = ToClose(Robust with { Background = 0.005 }, ages, Sex.Female);

        PairClosure.Close(ToClose(Frail with { Background = 0.005 }, ages, Sex.Male), female, ClosureLaw.Kannisto, 110);

        Assert.Contains(WarningCode.OpenGroupBiased, female.Warnings.Codes());
    }

    private static TableToClose ToClose(Siler law, AgeGrid ages, Sex sex) =>
        new(law.Table(ages, sex), new OpenGroupEvidence(OpenGroupData.Expectancy), Warnings: []);
}
