namespace LifeTableApi.Domain.Closing;

/// <summary>
/// The person-years behind the adult rates, which say how much of them is chance. Infinite means none is.
/// </summary>
internal sealed class SampleSizes
{
    // National rates stray from a smooth curve by up to this share of their square root, with chance playing no part.
    private const double OrdinaryRoughness = 0.04;

    // A span's miss has its own variance, and a quarter of each neighbour's.
    private const double VariancesInMiss = 1.5;

    // A rate that is high by chance must not empty the spans after it, whose people were there to be counted.
    private const double LeastSurviving = 0.2;

    private double? countedInOpenGroup;
    private double reachingOpenAge;

    private SampleSizes(double[] inSpans) => InSpans = inSpans;

    public double[] InSpans { get; }

    public static SampleSizes Of(AdultSpan[] spans, OpenGroupEvidence evidence)
    {
        if (evidence.Exposure is not { } counted)
            return FromRoughness(spans);

        var inSpans = Array.ConvertAll(spans, span => span.People * evidence.CountedShare);
        return new SampleSizes(inSpans) { countedInOpenGroup = counted[^1] * evidence.CountedShare };
    }

    public double InOpenGroup(double expectancy) => countedInOpenGroup ?? reachingOpenAge * expectancy;

    /// <summary>
    /// Rates sent without counts are taken to come from a stationary population, of the size that would make them so
    /// rough.
    /// </summary>
    private static SampleSizes FromRoughness(AdultSpan[] spans)
    {
        var personYears = new double[spans.Length];
        var survivors = 1.0;
        for (var i = 0; i < spans.Length; i++)
        {
            personYears[i] = AdultSpans.Years * survivors;
            survivors *= Math.Max(LeastSurviving, Math.Exp(-AdultSpans.Years * spans[i].Hazard));
        }

        var radix = Radix(spans, personYears);
        return new SampleSizes(Array.ConvertAll(personYears, years => radix * years))
        {
            reachingOpenAge = radix * survivors,
        };
    }

    /// <summary>Over E person-years, √m has the variance 1 / (4·E), whatever m is.</summary>
    private static double Radix(AdultSpan[] spans, double[] personYears)
    {
        // √m rises by this factor from one span to the next.
        var rise = Math.Exp(AdultSpans.UsualSlope * AdultSpans.Years / 2);

        var excess = 0.0;
        for (var i = 1; i + 1 < spans.Length; i++)
        {
            var byNeighbours = (Math.Sqrt(spans[i - 1].Hazard) * rise + Math.Sqrt(spans[i + 1].Hazard) / rise) / 2;
            var miss = Math.Sqrt(spans[i].Hazard) - byNeighbours;
            var ordinaryMiss = OrdinaryRoughness * byNeighbours;
            excess += (miss * miss - ordinaryMiss * ordinaryMiss) * personYears[i];
        }

        var misses = spans.Length - 2;
        return excess > 0 ? VariancesInMiss * misses / (4 * excess) : double.PositiveInfinity;
    }
}
