using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Construction;

/// <summary>A table in which everyone dies within a closed group. That group becomes the open one.</summary>
/// <param name="ages">The ages given.</param>
/// <param name="last">The last group that anyone enters.</param>
internal sealed class Extinction(AgeGrid ages, int last)
{
    public AgeGrid AgesLeft { get; } = new(ages.Ages[..(last + 1)]);

    /// <summary>Null if someone reaches the open group.</summary>
    public static Extinction? In(AgeGrid ages, IReadOnlyList<double> qx)
    {
        var last = qx.TakeWhile(q => q < 1).Count();

        // A table needs a closed group that some survive.
        return last > 0 && last < ages.Open ? new Extinction(ages, last) : null;
    }

    public T[] Cut<T>(IReadOnlyList<T> column) => [.. column.Take(AgesLeft.Count)];

    /// <summary>What was given for the ages that nobody reaches is left out.</summary>
    public TableOptions Cut(TableOptions options) =>
        options with
        {
            Ax = options.Ax is null ? null : Cut(options.Ax),
            OpenEx = null,
        };

    /// <summary>
    /// Life expectancy in the last group is its ax. No rule has one for q = 1, so deaths are taken to thin out at the
    /// rate of the group before, until the group ends.
    /// </summary>
    public double Expectancy(TableOptions options, double rateBefore, WarningLog warnings)
    {
        double n = ages.Width(last);
        var byRule = options.AxRule == AxRule.Midpoint ? n / 2 : AxRules.ConstantHazard(rateBefore, n);
        var expectancy = options.Ax?[last] ?? byRule;

        var message = new ConstructionMessages.NobodyReachesAge(ages[last + 1], ages[last], expectancy);
        warnings.Add(WarningCode.ClosedEarly, ages[last], message);
        return expectancy;
    }
}
