using MathNet.Numerics.Statistics;

namespace LifeTableApi.Domain.Completeness;

/// <summary>Chooses the ages whose points a method uses.</summary>
internal sealed class FitAges(CompletenessOptions options, int openAge)
{
    // The search of the R package DDM: every run of eight groups or more, from 15 to 75.
    private const int YoungestSearched = 15;
    private const int OldestSearched = 75;
    private const int ShortestRun = 8;

    /// <summary>For two censuses: past the ages at which most people migrate.</summary>
    public AgeRange AfterMigration => new(40, Math.Min(70, LastClosed));

    public AgeRange ForBrass => new(5, LastClosed - 5);

    public static AgeRange ForPrestonCoale { get; } = new(15, 60);

    private int LastClosed => openAge - 5;

    /// <summary>The values at the ages in a range.</summary>
    public static double[] Within(AgeRange range, IReadOnlyList<int> ages, IReadOnlyList<double> values) =>
        [.. values.Where((_, point) => range.Holds(ages[point]))];

    /// <summary>The best fit is the run whose points are most closely correlated.</summary>
    public AgeRange Of(BalancePoints points, AgeRange recommended)
    {
        double Misfit(AgeRange run) => 1 - (BalanceLine.Through(points, run)?.Correlation ?? 0);

        return options.BalanceAges ?? Choose(recommended, Misfit);
    }

    /// <summary>The best fit is the run over which completeness varies least.</summary>
    public AgeRange Of(GenerationPoints points, AgeRange recommended)
    {
        double Misfit(AgeRange run) => points.Within(run).PopulationStandardDeviation();

        return options.GenerationAges ?? Choose(recommended, Misfit);
    }

    private AgeRange Choose(AgeRange recommended, Func<AgeRange, double> misfit) =>
        options.AgeChoice == AgeChoice.BestFit ? Runs().MinBy(misfit)! : recommended;

    /// <summary>The longest first, and then the youngest, which is how ties are settled.</summary>
    private IEnumerable<AgeRange> Runs()
    {
        var oldest = Math.Min(OldestSearched, LastClosed);
        for (var span = oldest - YoungestSearched; span >= 5 * (ShortestRun - 1); span -= 5)
        {
            for (var from = YoungestSearched; from + span <= oldest; from += 5)
                yield return new AgeRange(from, from + span);
        }
    }
}
