using CsCheck;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Testing;

namespace LifeTableApi.Domain.Tests.Closing;

public class ClosurePropertyTests
{
    private static readonly Gen<double> Growth = Gen.Double[0, 0.03];

    /// <summary>Single years, abridged or ten-year groups, to any open age from 50.</summary>
    private static readonly Gen<AgeGrid> Grids = Gen.Select(
        Gen.Int[50, 100],
        Seeded.Pick(1, 5, 5, 10),
        (openAge, width) =>
            new AgeGrid(
                Enumerable.Range(0, openAge + 1).Where(age => age is 1 or 5 || age % width == 0 || age == openAge)
            )
    );

    private static readonly Gen<(Population Population, int Group)> AnyGroup = Gen.Select(
        Population.OrdinaryMortality,
        Growth,
        Grids,
        Gen.Double[0, 1],
        (mortality, growth, ages, place) =>
            (Population.Stable(mortality, growth).GroupedAs(ages), (int)Math.Round(ages.Open * Math.Sqrt(place)))
    );

    [Theory]
    [InlineData(ClosureLaw.Constant)]
    [InlineData(ClosureLaw.Automatic)]
    public void More_deaths_never_raise_life_expectancy(ClosureLaw law)
    {
        foreach (var ((population, group), factor) in Gen.Select(AnyGroup, Gen.Double[1.001, 2]).Cases(200))
        {
            var before = population.Build(law);

            var after = population.WithDeaths(group, population.Deaths[group] * factor).Build(law);

            Assert.True(
                after.E0 <= before.E0,
                $"{factor} times the deaths at {population.Ages[group]}, to {population.Ages.OpenAge}+"
            );
        }
    }

    [Fact]
    public void A_higher_probability_never_raises_an_estimated_life_expectancy()
    {
        foreach (var ((population, group), factor) in Gen.Select(AnyGroup, Gen.Double[1.001, 1.2]).Cases(200))
        {
            var qx = population.Build(ClosureLaw.Constant).Table.Qx;
            var raised = qx.SetItem(group, 1 - Math.Pow(1 - qx[group], factor));

            Assert.True(
                E0(population.Ages, raised) <= E0(population.Ages, qx),
                $"at {population.Ages[group]}, to {population.Ages.OpenAge}+"
            );
        }
    }

    [Theory]
    [InlineData(ClosureLaw.Constant)]
    [InlineData(ClosureLaw.Automatic)]
    public void A_small_change_in_any_count_makes_a_small_change_in_life_expectancy(ClosureLaw law)
    {
        const double Change = 1e-4;
        foreach (var (population, group) in AnyGroup.Cases(200))
        {
            var moreDeaths = population.WithDeaths(group, population.Deaths[group] * (1 + Change));
            var morePeople = population with
            {
                People = [.. population.People.Select((count, i) => i == group ? count * (1 + Change) : count)],
            };

            // No group holds more years than a whole life.
            var e0 = population.Build(law).E0;
            Assert.Equal(e0, moreDeaths.Build(law).E0, e0 * Change);
            Assert.Equal(e0, morePeople.Build(law).E0, e0 * Change);
        }
    }

    [Theory]
    [InlineData(ClosureLaw.Constant)]
    [InlineData(ClosureLaw.Kannisto)]
    [InlineData(ClosureLaw.Automatic)]
    public void A_table_cut_and_grouped_any_way_gives_its_e0_back_or_shows_that_it_may_not(ClosureLaw law)
    {
        foreach (var (mortality, growth, ages) in Gen.Select(Population.OrdinaryMortality, Growth, Grids).Cases(200))
        {
            var truth = mortality.PersonYears(0, 140);

            var built = Population.Stable(mortality, growth).GroupedAs(ages).Build(law);

            var isRight = Math.Abs(built.E0 - truth) < 1;
            var isFlagged = built.Warnings.Codes().Contains(WarningCode.OpenGroupBiased);
            Assert.True(isRight || isFlagged || built.Covers(truth), $"{built.E0} for {truth}, to {ages.OpenAge}+");
        }
    }

    [Fact]
    public void A_sound_table_to_90_or_beyond_raises_no_warning()
    {
        foreach (
            var (mortality, growth, openAge) in Gen.Select(
                    Population.OrdinaryMortality,
                    Growth,
                    Seeded.Pick(90, 95, 100)
                )
                .Cases(50)
        )
        {
            var built = Population
                .Stable(mortality, growth)
                .GroupedAs(AgeGrid.Abridged(openAge))
                .Build(ClosureLaw.Constant);

            Consistency.Check(built.Table, built.Warnings);

            Assert.Empty(built.Warnings);
        }
    }

    private static double E0(AgeGrid ages, IReadOnlyList<double> qx) =>
        Given.Builder.FromProbabilities(Sex.Both, ages, qx, TableOptions.Default, []).Ex[0];
}
