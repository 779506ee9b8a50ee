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

    // Far above the smallest double, so that ratios of survivors keep their digits.
    private const double FewestSurvivors = 1e-250;

    private LifeTable(Sex sex, AgeGrid ages, double[] lx, double[] qx, double[] ax, double[]? givenRates = null)
    {
        var open = ages.Open;
        double[] mx = new double[ages.Count],
            dx = new double[ages.Count],
            personYears = new double[ages.Count];
        double[] tx = new double[ages.Count],
            ex = new double[ages.Count];
        for (var i = 0; i < open; i++)
        {
            var n = ages.Width(i);
            if (!(qx[i] >= 0 && qx[i] < 1 && ax[i] > 0 && ax[i] < n && lx[i + 1] > FewestSurvivors))
                throw Impossible(ages[i], qx[i], ax[i]);
            dx[i] = lx[i] * qx[i];
            personYears[i] = n * lx[i + 1] + ax[i] * dx[i];
            mx[i] = givenRates?[i] ?? dx[i] / personYears[i];
        }
        if (!(ax[open] is > 1e-9 and < 1e9 && lx[0] is > 0 and < 1e100))
            throw Impossible(ages[open], 1, ax[open]);
        (qx[open], dx[open], mx[open], ex[open]) = (1, lx[open], givenRates?[open] ?? 1 / ax[open], ax[open]);
        tx[open] = personYears[open] = lx[open] * ax[open];
        for (var i = open - 1; i >= 0; i--)
        {
            tx[i] = tx[i + 1] + personYears[i];
            ex[i] = tx[i] / lx[i];
        }

        (Sex, Ages) = (sex, ages);
        (Mx, Ax, Qx, Lx) = (AsImmutableArray(mx), AsImmutableArray(ax), AsImmutableArray(qx), AsImmutableArray(lx));
        (Dx, PersonYears, Tx, Ex) = (
            AsImmutableArray(dx),
            AsImmutableArray(personYears),
            AsImmutableArray(tx),
            AsImmutableArray(ex)
        );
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
        return new(sex, ages, survivors, Probabilities(survivors), Column(ages, ax));
    }

    /// <summary>Keeps the rates digit for digit. The last ax must be 1 / the last rate.</summary>
    internal static LifeTable FromRates(Sex sex, AgeGrid ages, double[] mx, double[] ax, double radix)
    {
        var qx = new double[ages.Count];
        for (var i = 0; i < ages.Open; i++)
            qx[i] = Identities.Probability(mx[i], ax[i], ages.Width(i));
        return new(sex, ages, Survivors(ages, qx, radix), qx, [.. ax], mx);
    }

    internal static double[] Probabilities(double[] lx) =>
        Vectors.Of(lx.Length, i => i + 1 < lx.Length ? (lx[i] - lx[i + 1]) / lx[i] : 1);

    public double SurvivorsAt(int age) => Lx[Ages.IndexOf(age)];

    public double ExpectancyAt(int age) => Ex[Ages.IndexOf(age)];

    /// <summary>The probability of dying between two of the table's ages.</summary>
    public double ProbabilityBetween(int from, int to) => 1 - SurvivorsAt(to) / SurvivorsAt(from);

    /// <summary>Person-years between two of the table's ages; a null upper age means all that remain.</summary>
    public double PersonYearsBetween(int from, int? to)
    {
        var sum = 0.0;
        for (var i = Ages.IndexOf(from); i < Ages.Count && (to is null || Ages[i] < to); i++)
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
        return FromSurvivors(
            Sex,
            coarser,
            Vectors.Of(coarser.Count, i => SurvivorsAt(coarser[i])),
            Vectors.Of(coarser.Count, MergedAx)
        );

        // A mean over deaths, since L − n·l loses its digits where deaths are few.
        double MergedAx(int group)
        {
            if (group == coarser.Open)
                return ExpectancyAt(coarser.OpenAge);
            double deaths = 0,
                years = 0;
            for (var i = Ages.IndexOf(coarser[group]); Ages[i] < coarser[group + 1]; i++)
                (deaths, years) = (deaths + Dx[i], years + Dx[i] * (Ages[i] - coarser[group] + Ax[i]));
            return deaths > 0 ? years / deaths : coarser.Width(group) / 2.0;
        }
    }

    private static double[] Survivors(AgeGrid ages, ReadOnlySpan<double> qx, double radix)
    {
        var lx = Column(ages, qx);
        lx[0] = radix;
        for (var i = 0; i < ages.Open; i++)
            lx[i + 1] = lx[i] * (1 - qx[i]);
        return lx;
    }

    private static double[] Column(AgeGrid ages, ReadOnlySpan<double> values) =>
        values.Length == ages.Count
            ? values.ToArray()
            : throw new ArgumentException(
                $"A column needs {ages.Count} values, one for each age group.",
                nameof(values)
            );

    private static NoAnswerException Impossible(int age, double q, double a) =>
        new(
            NoAnswerCode.ImpossibleTable,
            $"At age {age} the input leads to qx = {q:G6} and ax = {a:G6}, which no life table can hold. Check the values at that age, or close the table before it.",
            $"A la edad {age} los datos llevan a qx = {q:G6} y ax = {a:G6}, que ninguna tabla de vida admite. Revise los valores de esa edad o cierre la tabla antes."
        );
}
