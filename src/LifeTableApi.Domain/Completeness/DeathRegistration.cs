using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.Completeness;

/// <summary>How completely deaths are registered, by every method that the censuses allow.</summary>
public sealed class DeathRegistration
{
    private DeathRegistration(
        Registration data,
        GroupedCounts counts,
        CompletenessOptions options,
        MethodEstimate[] estimates
    )
    {
        Counts = counts;
        Options = options;
        YearsCounted = data.Years;
        Estimates = estimates;

        var chosen = Chosen(estimates, options.Method);
        Applied = Array.ConvertAll(chosen, estimate => estimate.Method);
        Completeness = chosen.Average(estimate => estimate.Completeness!.Value);

        var growth = chosen.Average(estimate => estimate.Growth ?? 0);
        var sinceCensus = Math.Exp(growth * data.YearsToDeaths);
        Exposure = Array.ConvertAll(counts.Exposure(), people => people * sinceCensus);

        if (estimates[0] is { Method: CompletenessMethod.Ggb, Completeness: not null, Line: { } line })
            Coverage = CensusCoverage.Of(line, counts.Interval);
    }

    /// <summary>By the chosen method: corrected m = deaths / (completeness · exposure). It may exceed 1.</summary>
    public double Completeness { get; }

    /// <summary>The methods whose mean that is: the chosen one, or all that have an answer.</summary>
    public IReadOnlyList<CompletenessMethod> Applied { get; }

    /// <summary>Growth balance first. A method that failed is here too, with its reason.</summary>
    public IReadOnlyList<MethodEstimate> Estimates { get; }

    /// <summary>Null with one census, or if growth balance failed.</summary>
    public CensusCoverage? Coverage { get; }

    public int OpenAge => Counts.Ages.OpenAge;

    internal GroupedCounts Counts { get; }

    internal CompletenessOptions Options { get; }

    internal double YearsCounted { get; }

    /// <summary>The person-years behind a mean year's deaths, in the groups of the counts.</summary>
    internal double[] Exposure { get; }

    /// <summary>The methods that one census or two allow, besides their mean.</summary>
    public static IReadOnlyList<CompletenessMethod> MethodsFor(bool hasTwoCensuses) =>
        hasTwoCensuses
            ? [CompletenessMethod.Ggb, CompletenessMethod.Seg, CompletenessMethod.GgbSeg]
            : [CompletenessMethod.Brass, CompletenessMethod.PrestonCoale];

    public static DeathRegistration Of(Registration data, CompletenessOptions options, WarningLog warnings)
    {
        var counts = GroupedCounts.Of(data, warnings);
        RequireUsable(options, data, counts.Ages.OpenAge);

        var fives = counts.InFiveYearGroups();
        var estimates = EstimateAll(data, fives, options);
        var found = new DeathRegistration(data, counts, options, estimates);
        EstimateChecks.Check(found, warnings);

        // A bend shows against the usual ages. Ages chosen to take it in would hide it.
        var hasUsualAges = options is { BalanceAges: null, GenerationAges: null, AgeChoice: not AgeChoice.BestFit };
        var usual = hasUsualAges
            ? estimates
            : EstimateAll(data, fives, new CompletenessOptions { OpenEx = options.OpenEx });
        BendChecks.Check(usual, warnings);
        return found;
    }

    private static MethodEstimate[] EstimateAll(Registration data, GroupedCounts fives, CompletenessOptions options)
    {
        var fitAges = new FitAges(options, fives.Ages.OpenAge);
        if (data.Second is null)
        {
            var brass = GrowthBalance.Brass(fives, fitAges, data.YearsToDeaths);
            return [brass, PrestonCoale.Estimate(fives, brass, fitAges, options.OpenEx, data.YearsToDeaths)];
        }

        var balance = GrowthBalance.Generalized(fives, fitAges);
        var synthetic = ExtinctGenerations.Synthetic(fives, fitAges, options.OpenEx);
        var hybrid = ExtinctGenerations.Hybrid(fives, balance, fitAges, options.OpenEx);
        return [balance, synthetic, hybrid];
    }

    /// <summary>The estimates to average: one, or for the mean all that have an answer.</summary>
    private static MethodEstimate[] Chosen(MethodEstimate[] estimates, CompletenessMethod method)
    {
        var wanted = Array.FindAll(estimates, one => method == CompletenessMethod.Mean || one.Method == method);
        var answered = Array.FindAll(wanted, one => one.Completeness is not null);
        if (answered.Length > 0)
            return answered;

        var reason = new CompletenessMessages.MethodFailed(MethodNames.Of(wanted[0].Method), wanted[0].Failure!);
        throw new NoAnswerException(NoAnswerCode.NoEstimate, reason);
    }

    private static void RequireUsable(CompletenessOptions options, Registration data, int openAge)
    {
        var methods = MethodsFor(hasTwoCensuses: data.Second is not null);
        if (options.Method != CompletenessMethod.Mean && !methods.Contains(options.Method))
            throw new ArgumentException("The method needs another number of censuses.", nameof(options));
        if (data.Second is not null && data.YearsToDeaths != 0)
            throw new ArgumentException("With two censuses, the deaths are those between them.", nameof(data));

        AgeRange?[] given = [options.BalanceAges, options.GenerationAges];
        if (given.Any(range => range?.CanBeFitted(openAge) == false))
            throw new ArgumentException("A range needs three or more closed groups, from age 5.", nameof(options));
    }
}

/// <summary>What the intercept of generalized growth balance says of the two censuses.</summary>
/// <param name="Ratio">The first's coverage over the second's: exp(a·t).</param>
/// <param name="AgainstBetterCensus">
/// Growth balance's completeness, were both censuses as complete as the better one. It is not for correcting rates.
/// </param>
public sealed record CensusCoverage(double Ratio, double AgainstBetterCensus)
{
    // Keeps the ratio and its inverse finite.
    private const double LargestExponent = 100;

    /// <summary>0.03 if the second census is 3% more complete than the first.</summary>
    public double Change => 1 / Ratio - 1;

    internal static CensusCoverage? Of(BalanceLine line, double interval)
    {
        var logRatio = line.Intercept * interval;
        if (Math.Abs(logRatio) > LargestExponent)
            return null;

        return new CensusCoverage(Math.Exp(logRatio), Math.Exp(-Math.Abs(logRatio) / 2) / line.Slope);
    }
}
