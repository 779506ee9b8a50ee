using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Projection;

namespace LifeTableApi.Domain.Forecasting;

/// <summary>
/// Li, Lee and Gerland (2013): the population's own Lee-Carter b(x), turning as e0 rises into an ultimate pattern in
/// which children gain no faster than adults.
/// </summary>
internal sealed class RotatedPattern : AgePattern
{
    private const int FirstAdultAge = 15;
    private const int OldAge = 65;

    // The turn takes place between these levels of e0.
    private const double TurnStarts = 80;
    private const double TurnEnds = 102;

    private readonly double[] own;
    private readonly double[] ultimate;

    private RotatedPattern(IReadOnlyList<RateShifter> shifters, double[] own, double[] ultimate)
        : base(shifters)
    {
        this.own = own;
        this.ultimate = ultimate;
    }

    /// <summary>Null where the past shows no decline at 65, or has no groups on both sides of it.</summary>
    /// <param name="pasts">For each population, a row of positive rates for each of two or more dates.</param>
    public static RotatedPattern? Of(IReadOnlyList<RateShifter> shifters, IEnumerable<double[][]> pasts)
    {
        var ages = shifters[0].Ages;
        var patterns = pasts.Select(OwnPattern).ToArray();
        var own = Vectors.Of(ages.Count, i => patterns.Average(pattern => pattern[i]));

        var firstAdult = ages.GroupOf(FirstAdultAge);
        var firstOld = ages.GroupOf(OldAge);
        var isDefined = firstAdult < firstOld && own[firstOld] > 0;
        if (!isDefined)
            return null;

        var adultMean = own[firstAdult..firstOld].Average();
        var ultimate = Vectors.Of(ages.Count, i => i < firstOld ? adultMean : own[i] * adultMean / own[firstOld]);
        return new RotatedPattern(shifters, own, AddingToOne(ultimate));
    }

    public override double[] Pace(double[] targets)
    {
        var progress = Math.Clamp((targets.Average() - TurnStarts) / (TurnEnds - TurnStarts), 0, 1);
        var weight = Math.Sin(Math.PI / 2 * progress);
        return Vectors.Of(own.Length, i => double.Lerp(own[i], ultimate[i], weight));
    }

    /// <summary>
    /// k(t) = Σx (ln m − a), and b(x) is the regression of ln m − a on it. No age may have a rising trend.
    /// </summary>
    private static double[] OwnPattern(double[][] rates)
    {
        var groups = rates[0].Length;
        var means = Vectors.Of(groups, x => rates.Average(row => Math.Log(row[x])));
        var centred = Array.ConvertAll(rates, row => Vectors.Of(groups, x => Math.Log(row[x]) - means[x]));
        var k = Array.ConvertAll(centred, row => row.Sum());
        var b = Vectors.Of(groups, x => centred.Select((row, t) => row[x] * k[t]).Sum() / Vectors.Dot(k, k));

        b[0] = Math.Max(b[0], 0);
        for (var x = 1; x < groups; x++)
        {
            if (b[x] <= 0)
                b[x] = b[x - 1] / 2;
        }
        return AddingToOne(b);
    }

    private static double[] AddingToOne(double[] pattern)
    {
        var sum = pattern.Sum();
        return Array.ConvertAll(pattern, share => share / sum);
    }
}
