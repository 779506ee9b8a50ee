using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <param name="Surprise">How far the observations lie from the prior, as a chi-square.</param>
/// <param name="Evidence">The log marginal likelihood, by which noise levels are compared.</param>
internal sealed record HazardFit(HazardCurve Curve, bool Converged, double Surprise, double Evidence)
{
    public static HazardFit Unconverged(HazardCurve curve) =>
        new(curve, Converged: false, Surprise: 0, Evidence: double.NegativeInfinity);
}

/// <param name="Noise">The standard error of a ratio, as the fit took it.</param>
internal sealed record NoisyFit(HazardFit Fit, double Noise);

/// <summary>Finds the most probable hazards given observed ratios, by repeating <see cref="HazardStep"/>.</summary>
/// <param name="ages">The table's. Only the first age and the open age matter.</param>
internal sealed class HazardFitter(
    Sex sex,
    AgeGrid ages,
    HazardPrior prior,
    IReadOnlyList<RatioObservation> observations
)
{
    // The curve runs as far as the prior was fitted, and always some years into the open group.
    private const int LastFittedAge = 110;
    private const int YearsIntoOpenGroup = 5;

    // Hazards stay where survivors can be told apart in a double.
    private const double LowestLog = -18;
    private const double HighestLog = 1.5;

    private const int MostIterations = 60;

    // A move is the largest change that a step asks of any ln(hazard).
    private const double ConvergedMove = 2e-5;

    // A longer move is cut to this, since a step's straight-line approximation holds only nearby.
    private const double LongestMove = 1;

    // Tuned to end any cycle between two curves: each time that a move fails to shrink below the first share of the
    // one before, steps are shortened to the second share, though never below the third share of a whole step.
    private const double StalledShare = 0.9;
    private const double DampingFactor = 0.6;
    private const double ShortestStep = 0.1;

    // Noise levels are tried from one at which the ratios say next to nothing, each this many times below the last.
    private const double GreatestNoise = 5;
    private const double NoiseDivisor = 1.6;

    // A level whose log evidence is this far below the best is well past the peak, and ends the search.
    private const double HopelessEvidence = 30;

    private readonly HazardStep step = new(prior, observations);

    /// <summary>The prior's mean, where a fit starts.</summary>
    public HazardCurve PriorCurve() => Curve(prior.Mean);

    public HazardFit Fit(IRatioErrors errors, HazardCurve start)
    {
        var curve = start;
        var damping = 1.0;
        var previousMove = double.MaxValue;
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            var target = step.From(curve, errors);
            if (target is null)
                break;

            var move = Vectors.LargestDifference(target, curve.Logs);
            if (!double.IsFinite(move))
                break;

            var hasStalled = move > StalledShare * previousMove && move < LongestMove;
            if (hasStalled)
                damping = Math.Max(ShortestStep, damping * DampingFactor);

            var share = damping / Math.Max(1, move / LongestMove);
            curve = Toward(curve, target, share);
            if (move < ConvergedMove)
                return new HazardFit(curve, Converged: true, step.Surprise(), step.Evidence());

            previousMove = move;
        }
        return HazardFit.Unconverged(curve);
    }

    /// <summary>
    /// The fit at the noise level that the observations make most likely; the prior's curve, if no level converges.
    /// </summary>
    /// <param name="errorsAt">The observations' errors at a noise level.</param>
    public NoisyFit FitNoisy(Func<double, IRatioErrors> errorsAt, double leastNoise)
    {
        var best = HazardFit.Unconverged(PriorCurve());
        var bestNoise = GreatestNoise;
        for (var noise = GreatestNoise; noise >= leastNoise; noise /= NoiseDivisor)
        {
            var fit = Fit(errorsAt(noise), start: best.Curve);
            if (fit.Evidence > best.Evidence)
            {
                best = fit;
                bestNoise = noise;
            }
            else if (best.Converged && fit.Evidence < best.Evidence - HopelessEvidence)
            {
                break;
            }
        }
        return new NoisyFit(best, bestNoise);
    }

    private HazardCurve Toward(HazardCurve curve, double[] target, double share)
    {
        var logs = Vectors.Of(HazardPrior.Size, x => double.Lerp(curve.Logs[x], target[x], share));
        return Curve(logs);
    }

    private HazardCurve Curve(double[] logs)
    {
        var lastAge = Math.Max(LastFittedAge, ages.OpenAge + YearsIntoOpenGroup);
        var bounded = Array.ConvertAll(logs, log => Math.Clamp(log, LowestLog, HighestLog));
        return new HazardCurve(sex, ages.FirstAge, lastAge, bounded);
    }
}
