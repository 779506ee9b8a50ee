using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.Tables;

/// <summary>The single-year hazards, as straight as can be on the log scale, that add up to each closed group's own.</summary>
internal static class SingleYearHazards
{
    private const double GroupWeight = 1e4,
        SlopeWeight = 1e-3,
        LeastRise = 2e-3;

    private sealed record Group(int Start, int Years, double Hazard, double Weight = GroupWeight);

    /// <summary>One hazard for each year from the table's first age to its open age.</summary>
    public static double[] Of(LifeTable table)
    {
        var ages = table.Ages;
        var groups = Enumerable
            .Range(0, ages.Open)
            .Select(i => new Group(ages[i], ages.Width(i), Identities.CumulativeHazard(table.Qx[i])))
            .ToList();
        var years = ages.OpenAge - ages.FirstAge;

        // Where rates level off, a free end would turn down. The open group's rate, as a loose guide, keeps it rising.
        if (ages.OpenAge >= 85 && table.Mx[^1] > table.Mx[^2] && (int)Math.Clamp(2 * table.Ex[^1], 2, 10) is var span)
            groups.Add(new(ages.OpenAge, span, span * table.Mx[^1], Weight: 0.01));
        if (ages.FirstAge > 0)
            return Smooth(groups)[..years];

        // Infancy lies on no smooth curve, so it is set apart.
        var infant = Identities.CumulativeHazard(table.Qx[0] * InfantShare(table));
        if (groups[0].Years == 1)
            groups.RemoveAt(0);
        else
            groups[0] = new(1, groups[0].Years - 1, groups[0].Hazard - infant);
        return [infant, .. Smooth(groups)[..(years - 1)]];
    }

    public static double A0(LifeTable table) => InfantRules.A0(InfantRule.CoaleDemeny, table.Sex, 0.8 * table.Qx[0]);

    /// <summary>The share of the first group's deaths in its first year, from the group's ax as a mean over infants and the rest.</summary>
    private static double InfantShare(LifeTable table)
    {
        var n = table.Ages.Width(0);
        if (n == 1)
            return 1;
        var afterInfancy = 1 + 0.38 * (n - 1);
        return Math.Clamp((afterInfancy - table.Ax[0]) / (afterInfancy - A0(table)), 1.0 / n, 0.97);
    }

    private static double[] Smooth(List<Group> groups)
    {
        var logs = groups
            .SelectMany(group => Enumerable.Repeat(Math.Log(Math.Max(group.Hazard, 1e-12) / group.Years), group.Years))
            .ToArray();

        // A group with no deaths has no logarithm: it stays out of the fit, and is scaled to zero below.
        var fitted = groups.FindAll(group => group.Hazard > 1e-12);
        HashSet<int> heldRising = [];
        for (var round = 0; round < 8 && fitted.Exists(group => group.Years > 1); round++)
        {
            for (var i = 0; i < 30 && Step(logs, groups[0].Start, fitted, heldRising) > 1e-7; i++) { }
            if (heldRising.IsSupersetOf(Dips(logs, groups)))
                break;
            heldRising.UnionWith(Dips(logs, groups));
        }

        var hazards = Array.ConvertAll(logs, Math.Exp);
        foreach (var group in groups)
        {
            var years = new ArraySegment<double>(hazards, group.Start - groups[0].Start, group.Years);
            var scale = group.Hazard / years.Sum();
            foreach (ref var hazard in years.AsSpan())
                hazard *= scale;
        }
        return hazards;
    }

    /// <summary>The adult years after which the curve falls although the groups around them rise.</summary>
    private static IEnumerable<int> Dips(double[] logs, List<Group> groups)
    {
        bool RisesInto(int g) =>
            g == groups.Count
            || (g > 0 && groups[g].Hazard / groups[g].Years > 1.01 * groups[g - 1].Hazard / groups[g - 1].Years);
        return Enumerable
            .Range(0, groups.Count)
            .Where(g => groups[g].Start >= 30 && RisesInto(g) && RisesInto(g + 1))
            .SelectMany(g => Enumerable.Range(groups[g].Start - groups[0].Start - 1, groups[g].Years + 1))
            .Where(year => year + 1 < logs.Length && logs[year + 1] - logs[year] < LeastRise / 2);
    }

    /// <summary>One Gauss-Newton step. Returns the largest move.</summary>
    private static double Step(double[] logs, int firstAge, List<Group> groups, HashSet<int> heldRising)
    {
        var size = logs.Length;
        double[] normal = new double[size * size],
            move = new double[size];
        for (var i = 0; i + 1 < size; i++)
            Add(i, [-1, 1], logs[i] - logs[i + 1], SlopeWeight);
        foreach (var i in heldRising)
            Add(i, [-1, 1], LeastRise + logs[i] - logs[i + 1], GroupWeight / 10);
        for (var i = 0; i + 2 < size; i++)
        {
            Add(
                i,
                [1, -2, 1],
                ChildhoodCurvature(firstAge + i + 1) - (logs[i] - 2 * logs[i + 1] + logs[i + 2]),
                Stiffness(firstAge + i + 1)
            );
        }
        foreach (var group in groups)
        {
            var hazards = Vectors.Of(group.Years, i => Math.Exp(logs[group.Start - firstAge + i]));
            var total = hazards.Sum();
            Add(
                group.Start - firstAge,
                Array.ConvertAll(hazards, hazard => hazard / total),
                Math.Log(group.Hazard / total),
                group.Weight
            );
        }

        if (!Cholesky.Factor(normal, size))
            return 0;
        Cholesky.Solve(normal, move);
        var largest = move.Max(Math.Abs);
        Vectors.AddScaled(logs, move, Math.Min(1, 3 / largest));
        return largest;

        void Add(int start, ReadOnlySpan<double> row, double residual, double weight)
        {
            Vectors.AddScaled(move.AsSpan(start, row.Length), row, weight * residual);
            for (var i = 0; i < row.Length; i++)
                Vectors.AddScaled(normal.AsSpan((start + i) * size + start, i + 1), row[..(i + 1)], weight * row[i]);
        }
    }

    /// <summary>The second difference of ln(1 / age): childhood mortality falls about so.</summary>
    private static double ChildhoodCurvature(int age) =>
        age is > 1 and < 10 ? Math.Log(age * age / (age * age - 1.0)) : 0;

    /// <summary>Lets the curve bend through adolescence, so that the hump sends no waves into adult ages.</summary>
    private static double Stiffness(int age) => age is >= 10 and <= 24 ? 0.2 : 1;
}
