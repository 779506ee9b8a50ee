using CsCheck;
using LifeTableApi.Domain.Inversion;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Testing;

namespace LifeTableApi.Domain.Tests.Inversion;

/// <summary>Each set of cases is inverted once, and shared by the tests of its properties.</summary>
public class SmoothPropertyTests
{
    private static readonly Lazy<RoundTrip[]> RoundTrips = new(MakeRoundTrips);
    private static readonly Lazy<Inverted[]> ArbitraryRatios = new(InvertArbitraryRatios);

    [Fact]
    public void A_table_recovered_from_rounded_ratios_obeys_the_identities() =>
        Assert.All(RoundTrips.Value, trip => Near.ObeysIdentities(trip.Recovered));

    [Fact]
    public void A_table_recovered_from_rounded_ratios_has_deaths_at_every_age()
    {
        var everyQx = RoundTrips.Value.SelectMany(trip => trip.Recovered.Qx);

        Assert.All(everyQx, q => Assert.True(q > 0));
    }

    [Fact]
    public void A_table_recovered_from_rounded_ratios_keeps_e0()
    {
        foreach (var trip in RoundTrips.Value)
        {
            // An error in one ratio scales all later person-years, and up to twenty ratios are rounded.
            var tolerance = Math.Max(1e-5, 600 * trip.LastDecimal);

            Assert.Equal(trip.Truth.Ex[0], trip.Recovered.Ex[0], tolerance);
        }
    }

    [Fact]
    public void A_table_recovered_from_rounded_ratios_keeps_each_to_its_precision()
    {
        foreach (var trip in RoundTrips.Value)
        {
            var halfUnit = Math.Max(1e-8, 0.5001 * trip.LastDecimal);

            Near.Equal(InOrder(trip.Rounded), RatiosOf(trip.Recovered), halfUnit);
        }
    }

    [Fact]
    public void Any_ratios_at_all_give_a_table_that_obeys_the_identities() =>
        Assert.All(ArbitraryRatios.Value, inverted => Near.ObeysIdentities(inverted.Solution.Table));

    [Fact]
    public void The_adjustments_are_how_far_each_ratio_moved()
    {
        foreach (var (given, solution) in ArbitraryRatios.Value)
        {
            var moves = RatiosOf(solution.Table).Zip(InOrder(given), (after, before) => after - before);

            Near.Equal(moves, solution.Adjustments, 1e-9);
        }
    }

    private static RoundTrip[] MakeRoundTrips()
    {
        var openAges = Gen.Int[5, 19].Select(groups => 5 * groups);
        var decimals = Seeded.Pick(3, 5, 15);
        var trips = Gen.Select(Given.Mortality, openAges, decimals, Gen.Enum<Sex>(), MakeRoundTrip);
        return [.. trips.Cases(200)];
    }

    private static RoundTrip MakeRoundTrip(Siler law, int openAge, int decimals, Sex sex)
    {
        var truth = law.Table(AgeGrid.Abridged(openAge), sex);
        var exact = SurvivalRatios.Of(truth)!;
        var rounded = new SurvivalRatios(
            Math.Round(exact.Birth, decimals),
            [.. exact.Ratios.Select(ratio => Math.Round(ratio, decimals))],
            Math.Round(exact.Open, decimals)
        );
        return new RoundTrip(truth, rounded, LastDecimal: Math.Pow(10, -decimals), Invert(sex, rounded).Table);
    }

    private static Inverted[] InvertArbitraryRatios()
    {
        var anyRatio = Gen.OneOf(Gen.Double[0.9, 1.1], Gen.Double[0.01, 1.5]);
        var closedRatios = Gen.OneOf(Gen.Double[0.85, 1.05].Array[4, 25], anyRatio.Array[4, 25]);
        var openRatio = Gen.Double[0.01, 0.95];
        var sets = Gen.Select(anyRatio, closedRatios, openRatio, (birth, closed, open) =>
            new SurvivalRatios(birth, closed, open)
        );
        return [.. sets.Cases(100).Select(ratios => new Inverted(ratios, Invert(Sex.Female, ratios)))];
    }

    private static SmoothSolution Invert(Sex sex, SurvivalRatios ratios) =>
        SmoothInversion.Solve(PersonYearsColumn.FromRatios(sex, ratios), warnings: []);

    private static double[] RatiosOf(LifeTable table) => InOrder(SurvivalRatios.Of(table)!);

    private static double[] InOrder(SurvivalRatios ratios) => [ratios.Birth, .. ratios.Ratios, ratios.Open];

    /// <param name="LastDecimal">One unit of the last decimal that the ratios kept.</param>
    private sealed record RoundTrip(LifeTable Truth, SurvivalRatios Rounded, double LastDecimal, LifeTable Recovered);

    private sealed record Inverted(SurvivalRatios Ratios, SmoothSolution Solution);
}
