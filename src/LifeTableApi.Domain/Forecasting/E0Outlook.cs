using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Forecasting;

/// <summary>
/// The path of life expectancy, in steps of five years: the gain that all countries make at a level, plus a fading
/// share of the population's own recent departure from it, plus the recovery of any ground lost to a crisis.
/// </summary>
internal sealed class E0Outlook
{
    public const int StepYears = 5;

    /// <summary>Older steps told nothing more in the back-tests.</summary>
    public const int StepsRead = 4;

    // A larger departure in one step is an event, and not a pace.
    private const double LargestResidual = 1;
    private const double LargestGapChange = 1;
    private const double LargestVolatility = 3;

    // The latest step's weight. The one before has the rest.
    private const double LatestWeight = 0.7;

    private readonly ForecastCoefficients coefficients;
    private readonly List<E0State> path;
    private readonly double gapChange;

    /// <param name="past">States five years apart, oldest first. The last is the start of the path.</param>
    public E0Outlook(IReadOnlyList<E0State> past, ForecastCoefficients coefficients)
    {
        this.coefficients = coefficients;
        path = [past[^1]];

        var steps = past.Zip(past.Skip(1), (from, to) => (From: from, To: to)).ToArray();
        double[] residuals =
        [
            .. steps.Select(step => step.To.Level - step.From.Level - coefficients.Gain(step.From.Level)),
        ];
        double[] gapChanges = [.. steps.Select(step => step.To.Gap - step.From.Gap)];

        OwnPace = Recent(residuals, LargestResidual);
        gapChange = Recent(gapChanges, LargestGapChange);
        GroundLost = past.Max(state => state.Level) - past[^1].Level;

        double[] swings = [.. residuals.Zip(residuals.Skip(1), (before, after) => Math.Abs(after - before))];
        Volatility = swings.Length > 0 ? Math.Min(LargestVolatility, swings.Average()) : null;
    }

    public double StartingLevel => path[0].Level;

    /// <summary>By how many years a step the population has lately gained more than others at its level.</summary>
    public double OwnPace { get; }

    /// <summary>How far life expectancy stands below its highest in the steps read.</summary>
    public double GroundLost { get; }

    /// <summary>How much the own pace has swung from step to step. Null with under two steps.</summary>
    public double? Volatility { get; }

    /// <summary>On a straight line between whole steps.</summary>
    public double E0(Sex sex, double yearsAhead)
    {
        var steps = yearsAhead / StepYears;
        var whole = (int)steps;
        return double.Lerp(StateAfter(whole).Of(sex), StateAfter(whole + 1).Of(sex), steps - whole);
    }

    private static double Recent(double[] changes, double largest)
    {
        double Held(double change) => Math.Clamp(change, -largest, largest);

        return changes switch
        {
            [.., var before, var latest] => double.Lerp(Held(before), Held(latest), LatestWeight),
            [var only] => Held(only),
            _ => 0,
        };
    }

    private E0State StateAfter(int steps)
    {
        while (path.Count <= steps)
            path.Add(Next(path[^1], step: path.Count - 1));

        return path[steps];
    }

    private E0State Next(E0State state, int step)
    {
        double Fading(string term, string decay, double size) =>
            coefficients[term] * size * Math.Pow(coefficients[decay], step);

        var own = Fading("own", "ownDecay", OwnPace);
        var rebound = Fading("rebound", "reboundDecay", GroundLost);
        var level = state.Level + coefficients.Gain(state.Level) + own + rebound;

        var pull = coefficients["gapPull"] * (coefficients.GapTarget(state.Level) - state.Gap);
        var gap = state.Gap + pull + Fading("gapOwn", "gapDecay", gapChange);
        return new E0State(level, gap);
    }
}
