namespace LifeTableApi.Files.Reading.Tables;

/// <summary>How well a column is the qx or the mx of a column of survivors.</summary>
/// <param name="Per">The power of ten that it is multiplied by.</param>
/// <param name="Error">The median relative difference.</param>
internal sealed record SurvivorFit(Curve Curve, double Per, double Error)
{
    // Only groups in which this share die tell q from m, which differ by about half of it.
    private const double LowestTellingQx = 0.08;

    // Above this, m depends too much on how the deaths are spread within the group.
    private const double HighestTellingQx = 0.5;

    // Deaths of this many times the last digit of lx give q to within 1%.
    private const double FewestSteps = 100;

    private const int FewestGroups = 3;

    // Under half of the least difference between q and m. The second allows for ax as well.
    private const double ProbabilityTolerance = 0.015;
    private const double RateTolerance = 0.025;

    private static readonly double[] Units = [1, 100, 1000, 10_000, 100_000];

    /// <summary>Null if it is neither, or if the ages can't tell.</summary>
    public static SurvivorFit? Of(ColumnNumbers column, ColumnNumbers survivors)
    {
        List<double> overProbability = [];
        List<double> overRate = [];
        var fewestDeaths = FewestSteps * survivors.Step;
        for (var i = 0; i + 1 < survivors.Count; i++)
        {
            var deaths = survivors.Values[i] - survivors.Values[i + 1];
            var qx = deaths / survivors.Values[i];
            var place = Array.BinarySearch(column.Ages, survivors.Ages[i]);
            var tells = qx is >= LowestTellingQx and <= HighestTellingQx && deaths >= fewestDeaths;
            if (place < 0 || survivors.Ages[i] == 0 || !tells)
                continue;

            var mx = -Math.Log(1 - qx) / (survivors.Ages[i + 1] - survivors.Ages[i]);
            overProbability.Add(column.Values[place] / qx);
            overRate.Add(column.Values[place] / mx);
        }
        if (overRate.Count < FewestGroups)
            return null;

        var asProbabilities = Nearest(Curve.Probabilities, overProbability);
        if (asProbabilities.Error < ProbabilityTolerance)
            return asProbabilities;

        var asRates = Nearest(Curve.Rates, overRate);
        return asRates.Error < RateTolerance ? asRates : null;
    }

    private static SurvivorFit Nearest(Curve curve, List<double> ratios) =>
        Units.Select(per => new SurvivorFit(curve, per, MedianError(ratios, per))).MinBy(fit => fit.Error)!;

    private static double MedianError(List<double> ratios, double per) =>
        ratios.Select(ratio => Math.Abs(ratio / per - 1)).Order().ElementAt(ratios.Count / 2);
}
