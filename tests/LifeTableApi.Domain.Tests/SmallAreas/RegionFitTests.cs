using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.SmallAreas;
using LifeTableApi.Domain.Tables;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace LifeTableApi.Domain.Tests.SmallAreas;

public class RegionFitTests
{
    private const int Areas = 40;

    private static readonly LifeTable Region = new Siler(Infant: 0.01, Background: 0.0005).Table(Given.Abridged);
    private static readonly (AreaCounts Counts, double E0)[] Simulated = Simulate();
    private static readonly AreaCounts[] Sound = [.. Simulated.Select(area => area.Counts)];

    public static TheoryData<SmallAreaMethod> Methods => new(Enum.GetValues<SmallAreaMethod>());

    [Fact]
    public void Fitting_the_areas_together_beats_fitting_each_alone()
    {
        double Error(SmallAreaMethod method) =>
            Tables(Sound, method).Zip(Simulated, (found, truth) => found.Table.Ex[0] - truth.E0).RootMeanSquare();

        Assert.True(Error(SmallAreaMethod.EmpiricalBayes) < 0.75 * Error(SmallAreaMethod.Topals));
    }

    [Theory]
    [InlineData(AreaTails.Normal)]
    [InlineData(AreaTails.Heavy)]
    public void Intervals_hold_the_truth_in_about_19_areas_of_20(AreaTails tails)
    {
        var fit = new RegionFit(Given.Abridged, Sound, new() { Tails = tails }, Given.Builder);

        var intervals = Sound.Select(counts => ((AreaTable)fit.OutcomeOf(counts)).Interval);

        var held = intervals
            .Zip(Simulated)
            .Count(pair => pair.First.Lower[0] < pair.Second.E0 && pair.Second.E0 < pair.First.Upper[0]);
        Assert.InRange((double)held / Sound.Length, 0.85, 1);
    }

    [Fact]
    public void Fitted_deaths_add_up_to_the_regions_at_every_age_that_has_any()
    {
        var tables = Tables(Sound, SmallAreaMethod.EmpiricalBayes);

        foreach (var sex in new[] { Sex.Male, Sex.Female })
        {
            var ofSex = Sound.Zip(tables).Where(pair => pair.First.Sex == sex).ToArray();
            var groups = Enumerable
                .Range(0, Given.Abridged.Count)
                .Where(x => ofSex.Any(pair => pair.First.Deaths[x] > 0))
                .ToArray();
            var observed = groups.Select(x => ofSex.Sum(pair => pair.First.Deaths[x]));
            Near.Relative(
                observed,
                groups.Select(x => ofSex.Sum(pair => pair.First.Exposure[x] * pair.Second.Table.Mx[x])),
                1e-4
            );
        }
    }

    [Fact]
    public void A_village_leans_on_the_region_and_is_told_so_and_a_city_is_not()
    {
        var tables = Tables([Exact("Village", 200), Exact("City", 1e6), .. Sound], SmallAreaMethod.EmpiricalBayes);

        Assert.InRange(tables[0].OwnShare, 0, 0.2);
        Assert.InRange(tables[1].OwnShare, 0.95, 1);
        Assert.Contains(WarningCode.PulledTowardRegion, tables[0].Warnings.Codes());
        Assert.DoesNotContain(WarningCode.PulledTowardRegion, tables[1].Warnings.Codes());
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void An_area_with_no_deaths_gets_a_table(SmallAreaMethod method)
    {
        var tables = Tables([Exact("Hamlet", 80, registered: 0), .. Sound], method);

        Near.ObeysIdentities(tables[0].Table);
    }

    [Theory]
    [InlineData("total")]
    [InlineData("subtotal")]
    [InlineData("no people")]
    [InlineData("under-registered")]
    public void A_faulty_row_is_set_aside_by_name_and_changes_no_other(string fault)
    {
        AreaCounts[] men = [.. Sound.Where(counts => counts.Sex == Sex.Male)];
        var faulty = fault switch
        {
            "total" => SumOf(men),
            "subtotal" => SumOf(men[..5]),
            "no people" => Exact("Faulty", 5000) with { Exposure = new double[Given.Abridged.Count] },
            _ => Exact("Faulty", 500_000, registered: 0.1),
        };

        var fit = new RegionFit(Given.Abridged, [faulty, .. men], new(), Given.Builder);

        Assert.Contains(
            "'Faulty'",
            Assert.IsType<AreaSetAside>(fit.OutcomeOf(faulty)).Reason.Message,
            StringComparison.Ordinal
        );
        Assert.Equal(
            Tables(men, SmallAreaMethod.EmpiricalBayes)[0].Table.Ex[0],
            ((AreaTable)fit.OutcomeOf(men[0])).Table.Ex[0]
        );
    }

    [Fact]
    public void A_death_in_a_group_with_no_people_is_moved_and_not_lost()
    {
        var village = Exact("Village", 500);
        var withNoOldest = village with { Exposure = [.. village.Exposure.SkipLast(1), 0] };

        var table = Tables([withNoOldest, .. Sound], SmallAreaMethod.Indirect)[0];

        Assert.Equal(
            village.Deaths.Sum(),
            withNoOldest.Exposure.Select((years, x) => years * table.Table.Mx[x]).Sum(),
            1e-9
        );
        Assert.Contains(WarningCode.CountsAdjusted, table.Warnings.Codes());
    }

    private static double[] People(double total) =>
        [.. Region.PersonYears.Select(years => total * years / Region.Tx[0])];

    private static AreaCounts Exact(string name, double size, double registered = 1) =>
        new(name, Sex.Male, [.. People(size).Select((people, x) => registered * people * Region.Mx[x])], People(size));

    private static AreaCounts SumOf(AreaCounts[] parts)
    {
        double[] Sums(Func<AreaCounts, IReadOnlyList<double>> column) =>
            [.. Region.Mx.Select((_, x) => parts.Sum(part => column(part)[x]))];

        return new AreaCounts("Faulty", Sex.Male, Sums(part => part.Deaths), Sums(part => part.Exposure));
    }

    /// <summary>Areas of 500 to 3,000 person-years for each sex, whose levels spread by 15%.</summary>
    private static (AreaCounts, double)[] Simulate()
    {
        var random = new Random(5570);
        List<(AreaCounts, double)> tables = [];
        for (var area = 0; area < Areas; area++)
        {
            var level = LogNormal.Sample(random, 0, 0.15);
            var people = People(random.Next(500, 3000));
            foreach (var (sex, factor) in new[] { (Sex.Male, level), (Sex.Female, 0.7 * level) })
            {
                double[] rates = [.. Region.Mx.Select(m => factor * m)];
                double[] deaths = [.. rates.Zip(people, (m, years) => (double)Poisson.Sample(random, m * years))];
                tables.Add(
                    (
                        new AreaCounts($"Area {area}", sex, deaths, people),
                        Given.Builder.FromRates(sex, Given.Abridged, rates, new(), []).Ex[0]
                    )
                );
            }
        }
        return [.. tables];
    }

    private static AreaTable[] Tables(AreaCounts[] counts, SmallAreaMethod method)
    {
        var fit = new RegionFit(Given.Abridged, counts, new() { Method = method }, Given.Builder);
        return [.. counts.Select(fit.OutcomeOf).Cast<AreaTable>()];
    }
}
