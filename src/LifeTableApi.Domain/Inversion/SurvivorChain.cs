using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <summary>l(x+n) = Constant + Carry·l(x) across one group.</summary>
internal readonly record struct SurvivorStep(double Constant, double Carry);

/// <summary>
/// Survivors linked group to group, as Moya and Lerda link them. Where one group has no link, the survivors at its end
/// are free, and every later l is a straight line in that number. It is called l5 here, as in Moya's paper, though on
/// a grid that lacks age 5 it stands at another age.
/// </summary>
internal sealed class SurvivorChain
{
    /// <summary>Stands for l5 where every group has a link, so that its value plays no part.</summary>
    public const double NoFreeL5 = 0;

    private readonly Line[] survivors;

    /// <param name="freeGroup">The group with no link; null if all have one.</param>
    /// <param name="stepAcross">The link across each other closed group.</param>
    public SurvivorChain(PersonYearsColumn column, int? freeGroup, Func<int, SurvivorStep> stepAcross)
    {
        Ages = column.Ages;
        LowestL5 = 0;
        HighestL5 = column.Radix;

        survivors = new Line[Ages.Count];
        survivors[0] = Line.Fixed(column.Radix);
        for (var group = 0; group < Ages.Open; group++)
        {
            if (group == freeGroup)
                LeaveFree(group, column.MeanSurvivors(group));
            else
                Link(group, stepAcross(group));
        }
    }

    public AgeGrid Ages { get; }

    /// <summary>Every q lies between 0 and 1 when l5 lies between this and <see cref="HighestL5"/>.</summary>
    public double LowestL5 { get; private set; }

    public double HighestL5 { get; private set; }

    /// <summary>The first age at which no l5 keeps q between 0 and 1.</summary>
    public int? FailsAt { get; private set; }

    public double[] Survivors(double l5)
    {
        var lx = new double[survivors.Length];
        for (var i = 0; i < lx.Length; i++)
            lx[i] = survivors[i].At(l5);
        return lx;
    }

    public double[] Probabilities(double l5) => LifeTable.Probabilities(Survivors(l5));

    /// <summary>The group's implied ax must lie inside it, which it does when l(x) &gt; nLx/n &gt; l5.</summary>
    private void LeaveFree(int group, double meanSurvivors)
    {
        var start = Line.Fixed(survivors[group].Intercept);
        var mean = Line.Fixed(meanSurvivors);
        var l5 = new Line(Intercept: 0, Slope: 1);
        survivors[group + 1] = l5;

        RequirePositive(start.Minus(mean), group);
        RequirePositive(mean.Minus(l5), group);
    }

    /// <summary>The group's q lies between 0 and 1 when some survive it and some die in it.</summary>
    private void Link(int group, SurvivorStep step)
    {
        var start = survivors[group];
        var end = new Line(step.Constant + step.Carry * start.Intercept, step.Carry * start.Slope);
        var deaths = start.Minus(end);
        survivors[group + 1] = end;

        RequirePositive(end, group);
        RequirePositive(deaths, group);
    }

    /// <summary>Narrows the range of l5 to where a number is positive.</summary>
    private void RequirePositive(Line number, int group)
    {
        if (number.Slope > 0)
            LowestL5 = Math.Max(LowestL5, number.Root);
        else if (number.Slope < 0)
            HighestL5 = Math.Min(HighestL5, number.Root);

        var rangeRemains = LowestL5 < HighestL5;
        var canBeMet = number.Slope != 0 || number.Intercept >= 0;
        if (!rangeRemains || !canBeMet)
            FailsAt ??= Ages[group];
    }

    /// <summary>A number of people that depends on l5, as Intercept + Slope·l5.</summary>
    private readonly record struct Line(double Intercept, double Slope)
    {
        /// <summary>The l5 at which it is zero.</summary>
        public double Root => -Intercept / Slope;

        public static Line Fixed(double people) => new(people, Slope: 0);

        public double At(double l5) => Intercept + Slope * l5;

        public Line Minus(Line other) => new(Intercept - other.Intercept, Slope - other.Slope);
    }
}
