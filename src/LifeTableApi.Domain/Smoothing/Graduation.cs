using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.Smoothing;

/// <summary>
/// Whittaker and Henderson's graduation by Poisson likelihood, with no standard. On grouped deaths it is Eilers's
/// (2007) penalised composite link model, which splits them into single years.
/// </summary>
/// <param name="Fitted">A rate for each single age from the first bound to the last.</param>
/// <param name="Lambda">The weight of smoothness, given or found.</param>
public sealed record Graduation(FittedRates Fitted, double Lambda)
{
    // Two give a straight line on the log scale, and leave nothing to measure its bends by.
    private const int FewestGroupsWithDeaths = 3;

    // Mortality bends sharply in childhood and little later, so a second difference weighs its age over this one.
    private const double AgeOfUnitWeight = 50;

    // The search for λ, as powers of ten.
    private const double LeastPower = -2;
    private const double GreatestPower = 8;
    private const double ScanStep = 0.5;
    private const int Sections = 15;

    /// <summary>At the least λ nothing is smoothed; at the greatest, the log rates are a straight line.</summary>
    public bool IsAtBound => Math.Log10(Lambda) is < LeastPower + ScanStep / 2 or > GreatestPower - ScanStep / 2;

    /// <param name="bounds">Where each group starts, from age 1, and where the last one ends.</param>
    /// <param name="exposure">At each single age from the first bound.</param>
    /// <param name="lambda">Null to choose it by restricted likelihood.</param>
    /// <param name="weighsByAge">False for the classical penalty, which is the same at every age.</param>
    public static Graduation Of(
        IReadOnlyList<int> bounds,
        IReadOnlyList<double> deaths,
        IReadOnlyList<double> exposure,
        double? lambda = null,
        bool weighsByAge = true
    )
    {
        if (deaths.Count(count => count > 0) < FewestGroupsWithDeaths)
            throw new NoAnswerException(NoAnswerCode.NoDeaths, new SmoothingMessages.TooFewDeathsToFit());

        var model = Model(bounds, deaths, exposure, weighsByAge);

        // Each fit starts from the last, which is near it.
        var theta = Vectors.Of(exposure.Count, _ => Math.Log(deaths.Sum() / exposure.Sum()));
        PoissonSolution Solve(double weight)
        {
            var solution = model.Solve(weight, theta);
            theta = solution.Coefficients;
            return solution;
        }

        // Laplace's restricted likelihood. The penalty leaves a level and a slope free.
        double Criterion(double power) =>
            Solve(Math.Pow(10, power)).Criterion - (exposure.Count - 2) * power * Math.Log(10);

        var chosen = lambda ?? Math.Pow(10, BestPower(Criterion));

        var best = Solve(chosen);
        var (covariance, degreesOfFreedom) = model.Uncertainty(best, chosen);
        return new Graduation(new FittedRates(best.LogRates, covariance, degreesOfFreedom), chosen);
    }

    /// <summary>Grouped people, smoothly split into single ages that add up to each group's own.</summary>
    internal static double[] Split(IReadOnlyList<int> bounds, IReadOnlyList<double> people)
    {
        var years = bounds[^1] - bounds[0];
        if (years == people.Count)
            return [.. people];

        // On a fixed total, so that the same λ gives the same shape for a village and a nation.
        const double Total = 1e6;
        const double ShapeLambda = 1e3;
        var scale = Total / people.Sum();
        var smooth = Of(
            bounds,
            [.. people.Select(count => scale * count)],
            Vectors.Of(years, _ => 1),
            ShapeLambda,
            weighsByAge: false
        ).Fitted.Rates;

        IEnumerable<double> Rescaled(double count, int group)
        {
            var shares = smooth[(bounds[group] - bounds[0])..(bounds[group + 1] - bounds[0])];
            return shares.Select(share => count * share / shares.Sum());
        }

        return [.. people.SelectMany(Rescaled)];
    }

    /// <summary>The scan runs from the smoothest fit down, which is the easiest to reach from a flat start.</summary>
    private static double BestPower(Func<double, double> criterion)
    {
        var scanPoints = (int)((GreatestPower - LeastPower) / ScanStep) + 1;
        var range = GreatestPower - LeastPower + ScanStep;
        return GreatestPower
            - Solver.Minimum(below => criterion(GreatestPower - below), -ScanStep, range, scanPoints, Sections);
    }

    private static PenalisedPoisson Model(
        IReadOnlyList<int> bounds,
        IReadOnlyList<double> deaths,
        IReadOnlyList<double> exposure,
        bool weighsByAge
    )
    {
        var firstAge = bounds[0];
        SparseRow SecondDifference(int index)
        {
            var weight = weighsByAge ? (firstAge + index + 1) / AgeOfUnitWeight : 1;
            return new SparseRow(index, [weight, -2 * weight, weight]);
        }

        CountedGroup Counted(double died, int group)
        {
            var start = bounds[group] - firstAge;
            return new CountedGroup(
                died,
                new SparseRow(start, [.. exposure.Take(start..(bounds[group + 1] - firstAge))])
            );
        }

        SparseRow[] eachAgeItsOwn = [.. exposure.Select((_, index) => new SparseRow(index, [1]))];
        SparseRow[] roughness = [.. Enumerable.Range(0, exposure.Count - 2).Select(SecondDifference)];
        return new PenalisedPoisson(new double[exposure.Count], eachAgeItsOwn, roughness, [.. deaths.Select(Counted)]);
    }
}
