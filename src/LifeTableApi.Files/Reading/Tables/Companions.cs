using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Tables;

/// <summary>A column whose rounding shows in life expectancy, and a better one of the same table.</summary>
/// <param name="Years">The standard error that rounding gives to life expectancy at the first age.</param>
public sealed record CoarseColumn(double Years, Measure BetterMeasure, string BetterColumn);

/// <summary>
/// What the other columns of the same life table say of a chosen one: its unit, its result, its rounding.
/// </summary>
/// <param name="chosen">All the block's columns of the wanted measure.</param>
internal sealed class Companions(Block block, NumberEvidence evidence, Measure measure, List<HeadedColumn> chosen)
{
    // An error that shows in a life expectancy printed to one decimal.
    private const double NoticeableYears = 0.05;

    // A column is better only if its error is this many times smaller.
    private const double WorthwhileGain = 5;

    // A death at age x costs about this less x years. It only sets the scale of the error.
    private const double UsualLifespan = 75;

    private static readonly Measure[] WholeTables = [Measure.Lx, Measure.Qx, Measure.Mx];

    public ColumnSet AddTo(ColumnSet set)
    {
        if (!WholeTables.Contains(measure))
            return set;

        var values = set.Values;
        var checkedSet = set with { Ex = Beside(values, IsExpectancy), Coarseness = CoarsenessOf(values) };
        if (!evidence.Confirms(values, measure) || evidence.PerOf(values) is not { } per || per == StatedPer(values))
            return checkedSet;

        var note = new FoundTableMessages.UnitFromSurvivors(values.Description, per);
        return checkedSet with { ShownPer = per, Notes = [.. set.Notes, note] };
    }

    private static bool AreAlike(HeadedColumn one, HeadedColumn other) =>
        one.Sex == other.Sex
        && one.Labels().Where(label => label.IsYear).SequenceEqual(other.Labels().Where(label => label.IsYear));

    private double StatedPer(HeadedColumn column) => column.Per ?? block.Titles.Per ?? 1;

    /// <summary>Ex may be exposure, so there the numbers must agree.</summary>
    private bool IsExpectancy(HeadedColumn column)
    {
        var looksSo = evidence.CurveOf(column) == Curve.Expectancy;
        if (column.MeasureHeading is not { } heading)
            return looksSo && column.LowestHeading is null;

        return heading.MayBeExpectancy && (looksSo || heading.Names(Measure.Other));
    }

    /// <summary>The one column of a kind that belongs to the same table; null in any doubt.</summary>
    private HeadedColumn? Beside(HeadedColumn values, Func<HeadedColumn, bool> isOfKind)
    {
        var alike = block
            .Roles.Values.Where(column => column.Index != values.Index && isOfKind(column) && AreAlike(column, values))
            .ToList();
        if (alike is [var only] && chosen.Count(column => AreAlike(column, values)) == 1)
            return only;

        return alike.FindAll(column => column.Labels().SequenceEqual(values.Labels())) is [var match] ? match : null;
    }

    private CoarseColumn? CoarsenessOf(HeadedColumn values)
    {
        if (RoundingError(values, measure) is not { } years || years < NoticeableYears)
            return null;

        foreach (var other in WholeTables.Where(other => other != measure))
        {
            var column = Beside(values, column => Holds(column, other));
            if (column is not null && RoundingError(column, other) * WorthwhileGain < years)
                return new CoarseColumn(years, other, column.Description);
        }
        return null;
    }

    private bool Holds(HeadedColumn column, Measure other) =>
        evidence.Confirms(column, other)
        || (column.CertaintyOf(other) >= Certainty.Certain && !evidence.Contradicts(column, other));

    /// <summary>
    /// Each value is off by an amount spread evenly over its last digit, whose variance is step² / 12.
    /// </summary>
    private double? RoundingError(HeadedColumn column, Measure held)
    {
        if (evidence.NumbersOf(column) is not { } numbers || !Curves.CanShow(numbers))
            return null;

        var sumOfSquares = 0.0;
        for (var i = 0; i + 1 < numbers.Count; i++)
        {
            var width = numbers.Ages[i + 1] - numbers.Ages[i];
            var yearsLost = Math.Max(0, UsualLifespan - numbers.Ages[i]);
            var effect = held switch
            {
                Measure.Lx => width,
                Measure.Qx => yearsLost,
                _ => width * yearsLost,
            };
            sumOfSquares += effect * effect;
        }

        var unit = held == Measure.Lx ? numbers.Values[0] : evidence.PerOf(column) ?? StatedPer(column);

        // A first value above its unit is in another, which only the query gives.
        return numbers.Values[0] > unit ? null : numbers.Step / unit * Math.Sqrt(sumOfSquares / 12);
    }
}
