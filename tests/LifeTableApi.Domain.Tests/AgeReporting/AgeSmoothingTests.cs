using CsCheck;
using LifeTableApi.Domain.AgeReporting;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Testing;

namespace LifeTableApi.Domain.Tests;

public class AgeSmoothingTests
{
    [Theory]
    [InlineData("pas-carrier-farrag")]
    [InlineData("pas-karup-king-newton")]
    [InlineData("pas-arriaga")]
    [InlineData("pas-strong")]
    [InlineData("pas-united-nations")]
    public void The_Census_Bureaus_AGESMTH_is_reproduced(string name)
    {
        var example = new WorkedExample(name);

        var smoothed = Smooth(example.Column("population"), example.Option<AgeSmoother>("smoother"));

        var reached = smoothed.People.Zip(smoothed.IsKept, (people, isKept) => isKept ? (double?)null : people);
        example.AssertReproducedBy(new() { ["smoothed"] = reached });
    }

    [Theory]
    [InlineData(AgeSmoother.CarrierFarrag)]
    [InlineData(AgeSmoother.KarupKingNewton)]
    [InlineData(AgeSmoother.Arriaga)]
    [InlineData(AgeSmoother.Strong)]
    public void Splitting_decades_anew_keeps_the_total(AgeSmoother smoother)
    {
        foreach (var people in Gen.Double[500, 1000].Array[7, 22].Cases(100))
            Assert.Equal(people.Sum(), Smooth(people, smoother).People.Sum(), 1e-8);
    }

    [Theory]
    [InlineData(AgeSmoother.KarupKingNewton)]
    [InlineData(AgeSmoother.Arriaga)]
    [InlineData(AgeSmoother.Strong)]
    [InlineData(AgeSmoother.UnitedNations)]
    public void A_straight_line_is_left_as_it_is(AgeSmoother smoother)
    {
        foreach (var (count, slope) in Gen.Select(Gen.Int[7, 22], Gen.Double[0, 40]).Cases(50))
        {
            double[] people = [.. Enumerable.Range(0, count).Select(group => 1000 - slope * group)];

            Near.Equal(people, Smooth(people, smoother).People, 1e-9);
        }
    }

    [Fact]
    public void A_negative_count_is_refused_with_its_age()
    {
        double[] people = [9000, 9000, 10, 10, 10, 10, 10];

        var refusal = Assert.Throws<NoAnswerException>(() => Smooth(people, AgeSmoother.KarupKingNewton));

        Assert.Contains("age 15", refusal.Message);
    }

    [Fact]
    public void Fewer_than_three_decades_are_refused()
    {
        var refusal = Assert.Throws<NoAnswerException>(() => Smooth([6, 5, 4, 3, 2, 1], AgeSmoother.Arriaga));

        Assert.Equal(NoAnswerCode.AgesNotCovered, refusal.Code);
    }

    private static SmoothedAges Smooth(double[] people, AgeSmoother smoother) =>
        AgeSmoothing.Smooth(new AgeCounts(AgeGrid.FiveYear(5 * (people.Length - 1)), people), smoother);
}
