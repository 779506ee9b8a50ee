using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Reading.Series;

/// <summary>
/// A last age such as "80" may mean 80+, or one more group like those before it. The numbers decide, through
/// <see cref="LastGroup"/>. A label that says which is believed.
/// </summary>
public static class BareLastAge
{
    // An open group's ax is 1 / m, within this share for rounding.
    private const double OpenAxTolerance = 0.05;

    /// <param name="per">The unit of the rates.</param>
    public static void SettleRates(AgeSeries rates, double per)
    {
        if (!rates.EndsOnBareAge || !EndInSingleYears(rates.Ages))
            return;

        var mx = Numbers(rates, per);
        var hasOpenAx = rates.Ax is [.., { } ax] && Math.Abs(ax * mx[^1] - 1) < OpenAxTolerance;
        if (!hasOpenAx)
            rates.JudgeEnd(LastGroup.EndByRates(rates.Ages, mx));
    }

    /// <param name="years">Those of the deaths, times their completeness.</param>
    public static void SettleCounts(AgeSeries deaths, AgeSeries population, double years)
    {
        // Only the series that stops first is in doubt, or both if they stop together.
        var last = Math.Min(deaths.Ages[^1], population.Ages[^1]);
        var inDoubt = Array.FindAll([deaths, population], series => series.Ages[^1] == last);
        int[] ages = [.. deaths.Ages.Intersect(population.Ages)];
        if (!inDoubt.All(series => series.EndsOnBareAge) || ages is not [.., var previous, _] || ages[^1] != last)
            return;

        var end = last + (last - previous);
        if (!EndInSingleYears(ages) || !StopsOrHasBound(deaths, last, end) || !StopsOrHasBound(population, last, end))
            return;

        var died = Sums(deaths, ages, end);
        var people = Sums(population, ages, end);
        double[] rates = [.. died.Zip(people, (count, exposed) => count / exposed / years)];
        var peopleInDoubt = inDoubt.Contains(population) ? people : null;
        var judgedEnd = LastGroup.EndByRates(ages, rates, died, peopleInDoubt);
        foreach (var series in inDoubt)
            series.JudgeEnd(judgedEnd);
    }

    /// <summary>
    /// Whether neither a label nor this class settles the last group, so that the calculation may warn.
    /// </summary>
    /// <param name="ages">The table's groups, which the series may have been merged to.</param>
    public static bool IsLeftInDoubt(int[] ages, params AgeSeries[] series)
    {
        var endingThere = Array.FindAll(series, one => one.Ages[^1] == ages[^1]);
        return !EndInSingleYears(ages) && endingThere.Length > 0 && endingThere.All(one => one.EndsOnBareAge);
    }

    /// <summary>Survivors are at exact ages, so only the last ax is in doubt: it may be no life expectancy.</summary>
    public static void SettleSurvivors(AgeSeries lx, WarningLog warnings)
    {
        if (!lx.EndsOnBareAge || lx.Ax is not [.., { } previousAx, { } lastAx])
            return;

        lx.JudgeEnd(LastGroup.EndByAx(lx.Ages, previousAx, lastAx));
        if (!lx.IsEndJudged)
            return;

        var message = new SeriesMessages.LastAxLeftOut(lx.AxCell(lx.Ages.Length - 1), lx.Ages[^1]);
        warnings.Add(WarningCode.LastGroupOpened, lx.Ages[^1], message);
    }

    /// <param name="one">A probability of 1 in the column's unit.</param>
    internal static void SettleProbabilities(AgeSeries qx, double one)
    {
        // The open group's qx may be written 1 in any unit.
        if (qx.EndsOnBareAge && qx.Values[^1] != 1)
            qx.JudgeEnd(LastGroup.EndByProbabilities(qx.Ages, Numbers(qx, one)));
    }

    /// <summary>
    /// A closed year's rate is a fraction of an open group's. A closed five-year group's is too near it to overrule the
    /// custom that the last group is open, so there the calculation only warns.
    /// </summary>
    private static bool EndInSingleYears(int[] ages) => ages is [.., var previous, var last] && last - previous == 1;

    private static bool StopsOrHasBound(AgeSeries series, int last, int end) =>
        series.Ages[^1] == last || series.Ages.Contains(end);

    private static double[] Numbers(AgeSeries series, double unit) =>
        Array.ConvertAll(series.Values, value => value!.Value / unit);

    /// <summary>The counts in these groups, leaving out any from the end on.</summary>
    private static double[] Sums(AgeSeries series, int[] ages, int end)
    {
        var sums = new double[ages.Length];
        foreach (var (i, age) in series.Ages.Index())
        {
            var group = Array.FindLastIndex(ages, start => start <= age);
            if (group >= 0 && age < end)
                sums[group] += series.Values[i]!.Value;
        }
        return sums;
    }
}
