using CsCheck;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Testing;

namespace LifeTableApi.Domain.Tests.Construction;

/// <summary>What must hold under every rule, on any grid, for smooth rates and for those of a small area.</summary>
public class AxRulePropertyTests
{
    private const double Rounding = 1e-11;

    // Each rate is multiplied by one of these: no deaths, next to none, or chance.
    private static readonly Gen<double> Noise = Gen.Frequency(
        (2, Gen.Const(0.0)),
        (1, Gen.Const(1e-6)),
        (12, Gen.Double[0.3, 3])
    );

    private static readonly Gen<Area> Areas = Gen.Select(
        Given.Mortality,
        Given.Grids,
        Gen.Enum<Sex>(),
        Gen.Enum<InfantRule>(),
        Noise.Array[AgeGrid.OldestAge],
        Gen.Int[0, 1000],
        Area.Of
    );

    public static TheoryData<AxRule> Rules => [.. Enum.GetValues<AxRule>()];

    [Theory]
    [MemberData(nameof(Rules))]
    public void Q_rises_with_m_and_without_a_jump(AxRule rule)
    {
        foreach (var area in Areas.Cases(40))
            AssertQRisesSmoothly(area, new TableOptions { AxRule = rule });
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.5)]
    [InlineData(0.9)]
    public void Q_rises_with_m_and_without_a_jump_under_a_given_ax(double share)
    {
        foreach (var area in Areas.Cases(10))
        {
            var ax = new double?[area.Ages.Count];
            ax[area.Group] = share * area.Width;
            AssertQRisesSmoothly(area, new TableOptions { Ax = ax });
        }
    }

    [Theory]
    [MemberData(nameof(Rules))]
    public void More_deaths_lower_life_expectancy_and_a_few_more_lower_it_little(AxRule rule)
    {
        var options = new TableOptions { AxRule = rule };
        foreach (var area in Areas.Cases(40))
        {
            var hazards = Hazards(highest: 6).ToArray();
            var ex = Array.ConvertAll(hazards, hazard => area.With(hazard, options).Ex[0]);
            for (var i = 1; i < hazards.Length; i++)
            {
                // Nobody loses more than a whole life.
                var mostLost = AgeGrid.OldestAge * (hazards[i] - hazards[i - 1]);
                var lost = ex[i - 1] - ex[i];
                Assert.True(lost > -Rounding && lost < mostLost, $"{lost} lost at n·m = {hazards[i]} in {area}");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Rules))]
    public void Probabilities_give_back_their_rates_however_high(AxRule rule)
    {
        var options = new TableOptions { AxRule = rule };
        foreach (var (area, hazard) in Gen.Select(Areas, Gen.Double[0, 12]).Cases(100))
        {
            var table = area.With(hazard, options);
            var same = options with { InfantRule = area.InfantRule, OpenEx = table.Ex[^1] };

            var again = Given.Builder.FromProbabilities(area.Sex, area.Ages, table.Qx, same, []);

            Near.Relative(table.Mx, again.Mx, 1e-5);
        }
    }

    [Theory]
    [MemberData(nameof(Rules))]
    public void A_rate_of_zero_gives_the_table_of_a_rate_near_zero(AxRule rule)
    {
        var options = new TableOptions { AxRule = rule };
        foreach (var area in Areas.Cases(100))
            Near.Equal(area.With(0, options).Ex, area.With(1e-13, options).Ex, 1e-6);
    }

    /// <summary>Values of n·m: from zero by ratios, and then by even steps.</summary>
    private static IEnumerable<double> Hazards(double highest)
    {
        const double Step = 0.05;
        yield return 0;
        for (var hazard = 1e-7; hazard < highest; hazard += Math.Min(hazard, Step))
            yield return hazard;
    }

    private static void AssertQRisesSmoothly(Area area, TableOptions options)
    {
        var hazards = Hazards(highest: 12).ToArray();
        var qx = Array.ConvertAll(hazards, hazard => area.With(hazard, options).Qx[area.Group]);
        for (var i = 1; i < hazards.Length; i++)
        {
            // With a fixed a, q rises by (q / n·m)² for each unit of n·m: at most 1. A moving a adds a little.
            var steepest = 1.5 * (hazards[i] - hazards[i - 1]);
            var rise = qx[i] - qx[i - 1];
            Assert.True(rise > 0 && rise < steepest, $"q rose by {rise} at n·m = {hazards[i]} in {area}");
        }
    }

    /// <summary>Noisy rates, and the closed group whose rate is to be varied.</summary>
    private sealed record Area(Sex Sex, InfantRule InfantRule, AgeGrid Ages, double[] Mx, int Group)
    {
        public int Width => Ages.Width(Group);

        public static Area Of(Siler law, AgeGrid ages, Sex sex, InfantRule infantRule, double[] noise, int place)
        {
            var mx = law.Table(ages).Mx.ToArray();
            for (var i = 0; i < ages.Open; i++)
                mx[i] *= noise[i];

            return new Area(sex, infantRule, ages, mx, place % ages.Open);
        }

        public LifeTable With(double hazard, TableOptions options)
        {
            double[] mx = [.. Mx];
            mx[Group] = hazard / Width;
            return Given.Builder.FromRates(Sex, Ages, mx, options with { InfantRule = InfantRule }, []);
        }

        public override string ToString() =>
            $"age {Ages[Group]} of {string.Join(' ', Ages.Ages)}, with rates {string.Join(' ', Mx)}";
    }
}
