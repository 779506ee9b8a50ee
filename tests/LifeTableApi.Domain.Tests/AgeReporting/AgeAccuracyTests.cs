using CsCheck;
using LifeTableApi.Domain.AgeReporting;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Testing;

namespace LifeTableApi.Domain.Tests;

public class AgeAccuracyTests
{
    [Fact]
    public void The_Census_Bureaus_SINGAGE_is_reproduced() => AssertHeapingReproduced("pas-heaping");

    [Fact]
    public void Rodriguezs_Myers_index_for_the_Philippines_is_reproduced() =>
        AssertHeapingReproduced("philippines-myers");

    [Fact]
    public void Bachis_index_agrees_with_DemoTools() => AssertHeapingReproduced("pas-singage-males-indices");

    [Fact]
    public void The_age_sex_index_agrees_with_DemoTools_on_the_Census_Bureaus_AGESEX()
    {
        var example = new WorkedExample("pas-age-sex");
        AgeCounts People(string sex) => new(AgeGrid.FiveYear(75), example.Column(sex));

        var index = AgeAccuracy.OfSexes(People("males"), People("females"), warnings: [])!;

        example.AssertReproducedBy(
            new()
            {
                ["male"] = [index.Male.Score],
                ["female"] = [index.Female.Score],
                ["sex"] = [index.SexScore],
                ["index"] = [index.Index],
            }
        );
    }

    [Fact]
    public void A_population_that_falls_in_a_straight_line_prefers_no_digit()
    {
        foreach (var slope in Gen.Double[0, 9].Cases(30))
        {
            var accuracy = AgeAccuracy.Of(SingleAges(age => 1000 - slope * age));

            Assert.Equal(0, accuracy.Bachi!.Index, 1e-9);
            Assert.Equal(0, accuracy.AgeRatios!.Score, 1e-9);
            Assert.Equal(HeapingVerdict.HighlyAccurate, accuracy.Whipple!.Verdict);
            Assert.Equal(HeapingVerdict.HighlyAccurate, accuracy.Myers!.Verdict);
        }
    }

    [Fact]
    public void Moving_a_share_of_people_to_round_ages_raises_each_index_by_its_own_scale()
    {
        foreach (var percent in Gen.Double[0, 80].Cases(30))
        {
            var accuracy = AgeAccuracy.Of(SingleAges(age => age % 5 == 0 ? 20 + percent : 20 - percent / 4));

            Assert.Equal(100 + 5 * percent, accuracy.Whipple!.Index, 1e-9);
            Assert.Equal(percent, accuracy.Myers!.Index, 1e-9);
            Assert.Equal(percent, accuracy.Bachi!.Index, 1e-9);
        }
    }

    [Theory]
    [InlineData(104.9, HeapingVerdict.HighlyAccurate)]
    [InlineData(105, HeapingVerdict.FairlyAccurate)]
    [InlineData(110, HeapingVerdict.Approximate)]
    [InlineData(125, HeapingVerdict.Rough)]
    [InlineData(175, HeapingVerdict.VeryRough)]
    [InlineData(70, HeapingVerdict.Rough)]
    public void Whipples_verdict_follows_the_UNs_bands(double index, HeapingVerdict verdict) =>
        Assert.Equal(verdict, new WhippleIndex(index).Verdict);

    [Fact]
    public void Myers_index_stops_at_the_last_whole_decade_before_the_open_group()
    {
        var people = SingleAges(age => age == 89 ? 1e6 : 100, openAge: 89);

        var myers = AgeAccuracy.Of(people).Myers!;

        Assert.Equal(79, myers.ToAge);
        Assert.Equal(0, myers.Index, 1e-9);
    }

    [Fact]
    public void Five_year_groups_say_that_three_indices_were_left_out()
    {
        var people = new AgeCounts(AgeGrid.FiveYear(75), new WorkedExample("pas-age-sex").Column("males"));
        WarningLog warnings = [];

        AgeAccuracy.Of(people).WarnOfAges(people, choseMyersAges: false, warnings);

        Assert.Equal(Enumerable.Repeat(WarningCode.IndexLeftOut, 3), warnings.Select(warning => warning.Code));
    }

    private static AgeCounts SingleAges(Func<int, double> people, int openAge = 100)
    {
        var ages = AgeGrid.SingleYears(openAge);
        return new AgeCounts(ages, [.. ages.Ages.Select(people)]);
    }

    private static void AssertHeapingReproduced(string name)
    {
        var example = new WorkedExample(name);
        var people = new AgeCounts(AgeGrid.SingleYears(99), example.Column("population"), endsClosed: true);
        var myersAges = example.Column("myersAges");

        var accuracy = AgeAccuracy.Of(people, ((int)myersAges[0], (int)myersAges[1]));

        example.AssertReproducedBy(
            new()
            {
                ["whipple"] = [accuracy.Whipple!.Index],
                ["myers"] = [accuracy.Myers!.Index],
                ["myersPas"] = [accuracy.MyersPas],
                ["bachi"] = [accuracy.Bachi!.Index],
                ["bachiShares"] = accuracy.Bachi.Shares.Cast<double?>(),
            }
        );
    }
}
