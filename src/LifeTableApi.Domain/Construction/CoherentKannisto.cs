using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Construction;

/// <summary>
/// Kannisto's law for both sexes with one slope, so that their curves can't cross (Ševčíková and others, 2016):
/// ln(m / (1 − m)) = α(sex) + β·x, by unweighted least squares, with x a group's midpoint.
/// </summary>
public sealed class CoherentKannisto
{
    // The paper fits ages 80 to 99. A table that ends sooner gives its last twenty years.
    private const int LastEnd = 100;
    private const int YearsFitted = 20;
    private const int FewestGroups = 3;

    // Younger deaths owe more to accidents than to ageing.
    private const int YoungestAge = 40;

    // Human mortality rises about a tenth with each year of age. A slope far from that is noise.
    private const double FlattestSlope = 0.02;
    private const double SteepestSlope = 0.25;

    private CoherentKannisto(Sample male, Sample female, double slope)
    {
        MaleAsFitted = male.CurveWith(slope);
        Female = female.CurveWith(slope);
        MaleAgesLeftOut = male.AgesLeftOut;
        FemaleAgesLeftOut = female.AgesLeftOut;
    }

    public OldAgeFit Female { get; }

    /// <summary>It may lie wholly below the female curve.</summary>
    public OldAgeFit MaleAsFitted { get; }

    /// <summary>The male curve, held at the female one if it lies below.</summary>
    public OldAgeFit Male => IsMaleHeld ? Female : MaleAsFitted;

    public bool IsMaleHeld => MaleAsFitted.A < Female.A;

    /// <summary>The groups of the fitted span that have no logit: their rate is 0, or 1 or more.</summary>
    public IReadOnlyList<int> MaleAgesLeftOut { get; }

    /// <inheritdoc cref="MaleAgesLeftOut"/>
    public IReadOnlyList<int> FemaleAgesLeftOut { get; }

    /// <summary>
    /// Each sex may have its own grid, and its open rate is not used. Null when the groups are too few, too young or
    /// too erratic to show mortality rising.
    /// </summary>
    public static CoherentKannisto? Fit(
        AgeGrid maleAges,
        IReadOnlyList<double> maleRates,
        AgeGrid femaleAges,
        IReadOnlyList<double> femaleRates
    )
    {
        maleAges.Require(maleRates, nameof(maleRates), m => m >= 0);
        femaleAges.Require(femaleRates, nameof(femaleRates), m => m >= 0);

        if (SampleOf(maleAges, maleRates) is not { } male || SampleOf(femaleAges, femaleRates) is not { } female)
            return null;

        // With a level for each sex, the shared slope pools their sums about their own means.
        var slope = (male.SumOfProducts + female.SumOfProducts) / (male.SumOfSquares + female.SumOfSquares);
        return slope is > FlattestSlope and < SteepestSlope ? new CoherentKannisto(male, female, slope) : null;
    }

    private static Sample? SampleOf(AgeGrid ages, IReadOnlyList<double> rates)
    {
        bool HasLogit(int group) => rates[group] is > 0 and < 1;

        var end = ages.Ages.Count(age => age <= LastEnd) - 1;
        var first = end;
        while (first > 0 && ages[first - 1] >= YoungestAge && !IsEnough(first))
            first--;

        var groups = Enumerable.Range(first, end - first).ToArray();
        Point[] points = [.. groups.Where(HasLogit).Select(i => new Point(ages.Middle(i), rates[i]))];
        if (points.Length < FewestGroups)
            return null;

        int[] leftOut = [.. groups.Where(i => !HasLogit(i)).Select(i => ages[i])];
        return new Sample(points, ages[first], ages[end], leftOut);

        bool IsEnough(int from) => ages[end] - ages[from] >= YearsFitted && end - from >= FewestGroups;
    }

    private sealed record Point(double Age, double Rate)
    {
        public double Logit => Math.Log(Rate / (1 - Rate));
    }

    /// <summary>The groups of one sex that are fitted.</summary>
    private sealed record Sample(Point[] Points, int FromAge, int ToAge, int[] AgesLeftOut)
    {
        private readonly double meanAge = Points.Average(point => point.Age);
        private readonly double meanLogit = Points.Average(point => point.Logit);

        public double SumOfSquares => Points.Sum(point => Math.Pow(point.Age - meanAge, 2));

        public double SumOfProducts => Points.Sum(point => (point.Age - meanAge) * (point.Logit - meanLogit));

        /// <summary>The line of that slope through the means.</summary>
        public OldAgeFit CurveWith(double slope)
        {
            var level = Math.Exp(meanLogit + slope * (OldAgeFit.ReferenceAge - meanAge));
            var curve = new OldAgeFit(ClosureLaw.Kannisto, level, slope, C: 0, FromAge, ToAge);

            var meanSquare = Points.Average(point => Math.Pow(Math.Log(point.Rate / curve.RateAt(point.Age)), 2));
            return curve with { Error = Math.Sqrt(meanSquare) };
        }
    }
}
