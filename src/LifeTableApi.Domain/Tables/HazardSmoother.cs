using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.Tables;

/// <summary>A span of ages, and the hazard that its single years must add up to.</summary>
internal sealed record HazardGroup(int Start, int Years, double Hazard, double Weight = HazardSmoother.GroupWeight)
{
    public double YearlyHazard => Hazard / Years;
}

/// <summary>
/// Finds the single-year hazards, as straight as can be on the log scale, that add up to each group's own.
/// It is weighted least squares on ln h, in which a second difference weighs 1.
/// </summary>
internal sealed class HazardSmoother
{
    // Meeting a group's hazard outweighs everything else, and a year held rising comes next.
    public const double GroupWeight = 1e4;
    private const double RisingWeight = GroupWeight / 10;

    // Only settles the slope where a single group leaves it free.
    private const double SlopeWeight = 1e-3;

    // Lets the curve bend through adolescence, so that the hump sends no waves into adult ages.
    private const double AdolescentStiffness = 0.2;

    // Adult years are held to this yearly rise of ln h, where each group is this many times the one before.
    private const int AdultAge = 30;
    private const double LeastRise = 2e-3;
    private const double ClearRise = 1.01;

    // A group with no deaths has no logarithm. It stays out of the fit, and is scaled to zero after it.
    private const double NoHazard = 1e-12;

    private const int MostRounds = 8;
    private const int MostSteps = 30;
    private const double SettledMove = 1e-7;

    // Keeps a first step from a poor start from overflowing.
    private const double LongestMove = 3;

    private readonly List<HazardGroup> groups;
    private readonly List<HazardGroup> groupsWithDeaths;
    private readonly double[] logs;
    private readonly HashSet<int> heldRising = [];

    private HazardSmoother(List<HazardGroup> groups)
    {
        this.groups = groups;
        groupsWithDeaths = groups.FindAll(group => group.Hazard > NoHazard);
        logs = [.. groups.SelectMany(FlatLogs)];
    }

    private int FirstAge => groups[0].Start;

    public static double[] Smooth(List<HazardGroup> groups)
    {
        var smoother = new HazardSmoother(groups);
        smoother.Fit();
        return smoother.ScaledToGroups();
    }

    private static IEnumerable<double> FlatLogs(HazardGroup group) =>
        Enumerable.Repeat(Math.Log(Math.Max(group.Hazard, NoHazard) / group.Years), group.Years);

    /// <summary>The second difference of ln(1 / age): childhood mortality falls about so.</summary>
    private static double ChildhoodCurvature(int age) =>
        age is > 1 and < 10 ? Math.Log(age * age / (age * age - 1.0)) : 0;

    private static double Stiffness(int age) => age is >= 10 and <= 24 ? AdolescentStiffness : 1;

    /// <summary>Fits, holds rising any year that dipped, and fits again.</summary>
    private void Fit()
    {
        if (groupsWithDeaths.TrueForAll(group => group.Years == 1))
            return;

        for (var round = 0; round < MostRounds; round++)
        {
            Settle();

            var alreadyHeld = heldRising.Count;
            heldRising.UnionWith(Dips());
            if (heldRising.Count == alreadyHeld)
                return;
        }
    }

    private void Settle()
    {
        for (var step = 0; step < MostSteps; step++)
        {
            var isMoving = Step() > SettledMove;
            if (!isMoving)
                return;
        }
    }

    /// <summary>One Gauss-Newton step. Returns the largest move.</summary>
    private double Step()
    {
        var equations = new NormalEquations(logs.Length);

        for (var i = 0; i + 1 < logs.Length; i++)
            equations.Add(i, [-1, 1], logs[i] - logs[i + 1], SlopeWeight);

        foreach (var i in heldRising)
            equations.Add(i, [-1, 1], LeastRise + logs[i] - logs[i + 1], RisingWeight);

        for (var i = 0; i + 2 < logs.Length; i++)
        {
            var age = FirstAge + i + 1;
            var curvature = logs[i] - 2 * logs[i + 1] + logs[i + 2];
            equations.Add(i, [1, -2, 1], ChildhoodCurvature(age) - curvature, Stiffness(age));
        }

        foreach (var group in groupsWithDeaths)
        {
            var start = group.Start - FirstAge;
            var hazards = Vectors.Of(group.Years, year => Math.Exp(logs[start + year]));
            var total = hazards.Sum();
            var shares = Array.ConvertAll(hazards, hazard => hazard / total);
            equations.Add(start, shares, Math.Log(group.Hazard / total), group.Weight);
        }

        if (equations.Solve() is not { } move)
            return 0;

        var largest = move.Max(Math.Abs);
        Vectors.AddScaled(logs, move, Math.Min(1, LongestMove / largest));
        return largest;
    }

    /// <summary>The adult years after which the curve falls although the groups around them rise.</summary>
    private IEnumerable<int> Dips()
    {
        for (var g = 0; g < groups.Count; g++)
        {
            var shouldRise = groups[g].Start >= AdultAge && RisesInto(g) && RisesInto(g + 1);
            if (!shouldRise)
                continue;

            var start = groups[g].Start - FirstAge;
            var end = Math.Min(start + groups[g].Years, logs.Length - 1);
            for (var year = start - 1; year < end; year++)
            {
                if (logs[year + 1] - logs[year] < LeastRise / 2)
                    yield return year;
            }
        }
    }

    /// <summary>Mortality is taken to go on rising past the last group.</summary>
    private bool RisesInto(int group)
    {
        if (group == groups.Count)
            return true;

        return group > 0 && groups[group].YearlyHazard > ClearRise * groups[group - 1].YearlyHazard;
    }

    /// <summary>The fit meets each group nearly. Scaling makes it exact.</summary>
    private double[] ScaledToGroups()
    {
        var hazards = Array.ConvertAll(logs, Math.Exp);
        foreach (var group in groups)
        {
            var years = new ArraySegment<double>(hazards, group.Start - FirstAge, group.Years);
            var scale = group.Hazard / years.Sum();
            foreach (ref var hazard in years.AsSpan())
                hazard *= scale;
        }
        return hazards;
    }
}
