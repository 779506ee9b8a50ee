using System.Collections.Immutable;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using static System.Runtime.InteropServices.ImmutableCollectionsMarshal;

namespace LifeTableApi.Domain.Tables;

/// <summary>
/// An immutable life table. Every method ends by building one, so every result obeys the same identities.
/// In each factory, the last ax is life expectancy in the open group.
/// </summary>
public sealed class LifeTable
{
    public const double DefaultRadix = 100_000;

    // Far inside the range of a double, so that every column and every ratio of two keeps its digits.
    private const double FewestSurvivors = 1e-250;
    private const double LargestRadix = 1e100;
    private const double ShortestOpenEx = 1e-9;
    private const double LongestOpenEx = 1e9;

    // Above this, the rounding of 1 − q outweighs the years that the group lives, and d = m·L fails.
    private const double HighestClosedRate = 1e5;

    private LifeTable(Sex sex, AgeGrid ages, double[] lx, double[] qx, double[] ax, double[]? givenRates = null)
    {
        RequirePossible(ages, lx, qx, ax);

        var open = ages.Open;
        var mx = new double[ages.Count];
        var dx = new double[ages.Count];
        var personYears = new double[ages.Count];
        var tx = new double[ages.Count];
        var ex = new double[ages.Count];

        // Robles, steps 4 and 5.
        for (var i = 0; i < open; i++)
        {
            dx[i] = lx[i] * qx[i];
            personYears[i] = ages.Width(i) * lx[i + 1] + ax[i] * dx[i];
            mx[i] = givenRates?[i] ?? dx[i] / personYears[i];
        }

        // Everyone who reaches the open group dies in it, and L = l / m.
        qx[open] = 1;
        dx[open] = lx[open];
        mx[open] = givenRates?[open] ?? 1 / ax[open];
        personYears[open] = lx[open] * ax[open];
        tx[open] = personYears[open];
        ex[open] = ax[open];

        // Steps 6 and 7.
        for (var i = open - 1; i >= 0; i--)
        {
            tx[i] = tx[i + 1] + personYears[i];
            ex[i] = tx[i] / lx[i];
        }

        Sex = sex;
        Ages = ages;
        Mx = AsImmutableArray(mx);
        Ax = AsImmutableArray(ax);
        Qx = AsImmutableArray(qx);
        Lx = AsImmutableArray(lx);
        Dx = AsImmutableArray(dx);
        PersonYears = AsImmutableArray(personYears);
        Tx = AsImmutableArray(tx);
        Ex = AsImmutableArray(ex);
    }

    public Sex Sex { get; }

    public AgeGrid Ages { get; }

    public ImmutableArray<double> Mx { get; }

    public ImmutableArray<double> Ax { get; }

    public ImmutableArray<double> Qx { get; }

    /// <summary>Survivors at each exact age: l(x).</summary>
    public ImmutableArray<double> Lx { get; }

    public ImmutableArray<double> Dx { get; }

    /// <summary>nLx.</summary>
    public ImmutableArray<double> PersonYears { get; }

    public ImmutableArray<double> Tx { get; }

    public ImmutableArray<double> Ex { get; }

    public double Radix => Lx[0];

    /// <summary>Null when the table starts above age 0.</summary>
    public double? E0 => Ages.FirstAge == 0 ? Ex[0] : null;

    public static LifeTable FromProbabilities(
        Sex sex,
        AgeGrid ages,
        ReadOnlySpan<double> qx,
        ReadOnlySpan<double> ax,
        double radix = DefaultRadix
    ) => new(sex, ages, Survivors(ages, qx, radix), qx.ToArray(), Column(ages, ax));

    /// <summary>The first lx is the radix.</summary>
    public static LifeTable FromSurvivors(Sex sex, AgeGrid ages, ReadOnlySpan<double> lx, ReadOnlySpan<double> ax)
    {
        var survivors = Column(ages, lx);
        return new LifeTable(sex, ages, survivors, Probabilities(survivors), Column(ages, ax));
    }

    public double SurvivorsAt(int age) => Lx[Ages.IndexOf(age)];

    public double ExpectancyAt(int age) => Ex[Ages.IndexOf(age)];

    /// <summary>The probability of dying between two of the table's ages.</summary>
    public double ProbabilityBetween(int from, int to) => 1 - SurvivorsAt(to) / SurvivorsAt(from);

    /// <summary>Person-years between two of the table's ages; a null upper age means all that remain.</summary>
    public double PersonYearsBetween(int from, int? to)
    {
        var end = to ?? int.MaxValue;
        var sum = 0.0;
        for (var i = Ages.IndexOf(from); i < Ages.Count && Ages[i] < end; i++)
            sum += PersonYears[i];

        return sum;
    }

    public double RateBetween(int from, int to) => (SurvivorsAt(from) - SurvivorsAt(to)) / PersonYearsBetween(from, to);

    public double AxBetween(int from, int to) =>
        Identities.ImpliedAx(PersonYearsBetween(from, to), SurvivorsAt(from), SurvivorsAt(to), to - from);

    public LifeTable WithRadix(double radix) =>
        radix == Radix ? this : FromProbabilities(Sex, Ages, Qx.AsSpan(), Ax.AsSpan(), radix);

    public LifeTable WithSex(Sex sex) => sex == Sex ? this : new(sex, Ages, [.. Lx], [.. Qx], [.. Ax]);

    /// <summary>The same table in coarser groups, whose bounds must all be among its ages. Exact.</summary>
    public LifeTable Merge(AgeGrid coarser)
    {
        if (coarser.Ages.SequenceEqual(Ages.Ages))
            return this;
        if (!Ages.Contains(coarser))
            throw new ArgumentException("Merging can't make an age that the table lacks.", nameof(coarser));

        var lx = Vectors.Of(coarser.Count, group => SurvivorsAt(coarser[group]));
        var closedAx = Vectors.Of(coarser.Open, group => MeanYearsToDeath(coarser[group], coarser[group + 1]));
        return FromSurvivors(Sex, coarser, lx, [.. closedAx, ExpectancyAt(coarser.OpenAge)]);
    }

    /// <summary>Keeps the rates digit for digit. The last ax must be 1 / the last rate.</summary>
    internal static LifeTable FromRates(Sex sex, AgeGrid ages, double[] mx, double[] ax, double radix)
    {
        var qx = new double[ages.Count];
        for (var i = 0; i < ages.Open; i++)
        {
            qx[i] = Identities.Probability(mx[i], ax[i], ages.Width(i));
            if (mx[i] > HighestClosedRate)
                throw Impossible(ages[i], qx[i], ax[i]);
        }

        return new LifeTable(sex, ages, Survivors(ages, qx, radix), qx, [.. ax], mx);
    }

    /// <summary>The same closed groups, digit for digit, before another open group.</summary>
    internal LifeTable WithOpenEx(double openEx) =>
        new(Sex, Ages, [.. Lx], [.. Qx], [.. Ax[..^1], openEx], [.. Mx[..^1], 1 / openEx]);

    /// <summary>q = d / l, and 1 in the open group and where nobody is left.</summary>
    internal static double[] Probabilities(double[] lx) =>
        Vectors.Of(lx.Length, i => i + 1 < lx.Length && lx[i] != 0 ? (lx[i] - lx[i + 1]) / lx[i] : 1);

    /// <summary>Robles, step 4.</summary>
    private static double[] Survivors(AgeGrid ages, ReadOnlySpan<double> qx, double radix)
    {
        var lx = Column(ages, qx);
        lx[0] = radix;
        for (var i = 0; i < ages.Open; i++)
            lx[i + 1] = lx[i] * (1 - qx[i]);

        return lx;
    }

    private static double[] Column(AgeGrid ages, ReadOnlySpan<double> values)
    {
        if (values.Length != ages.Count)
            throw new ArgumentException($"A column needs {ages.Count} values, one for each age group.", nameof(values));

        return values.ToArray();
    }

    /// <summary>Each test is written so that NaN fails it.</summary>
    private static void RequirePossible(AgeGrid ages, double[] lx, double[] qx, double[] ax)
    {
        for (var i = 0; i < ages.Open; i++)
        {
            var leavesSurvivors = qx[i] is >= 0 and < 1 && lx[i + 1] > FewestSurvivors;
            var deathsFallInGroup = ax[i] > 0 && ax[i] < ages.Width(i);
            if (!leavesSurvivors || !deathsFallInGroup)
                throw Impossible(ages[i], qx[i], ax[i]);
        }

        var isInRange = ax[^1] is > ShortestOpenEx and < LongestOpenEx && lx[0] is > 0 and < LargestRadix;
        if (!isInRange)
            throw Impossible(ages.OpenAge, 1, ax[^1]);
    }

    private static NoAnswerException Impossible(int age, double q, double a) =>
        new(NoAnswerCode.ImpossibleTable, new TableMessages.ImpossibleRow(age, q, a));

    /// <summary>The ax of a span, as a mean over its deaths: L − n·l loses its digits where deaths are few.</summary>
    private double MeanYearsToDeath(int from, int to)
    {
        var deaths = 0.0;
        var years = 0.0;
        for (var i = Ages.IndexOf(from); Ages[i] < to; i++)
        {
            deaths += Dx[i];
            years += Dx[i] * (Ages[i] - from + Ax[i]);
        }
        return deaths > 0 ? years / deaths : (to - from) / 2.0;
    }
}
