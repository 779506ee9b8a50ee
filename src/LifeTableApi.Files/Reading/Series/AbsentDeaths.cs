using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Reading.Series;

/// <summary>
/// A tabulation of deaths has no row, or an empty cell, where nobody died. So does one that has lost a row, and the
/// counts on either side tell which it is.
/// </summary>
internal static class AbsentDeaths
{
    // Where this many are expected, none die once in three million times. Beside more, a gap is a loss.
    public const double MostBesideNone = 15;

    // Below the death rate of any population from age 65.
    private const double LowestRateInOldAge = 0.003;

    public const int AgesShown = 12;

    /// <param name="people">Its ages show which of the youngest and oldest rows the deaths lack.</param>
    public static void ReadAsNone(AgeSeries deaths, AgeSeries people, ReadOptions options, WarningLog warnings)
    {
        if (deaths.Ages.Length == 0 || people.Ages.Length == 0)
            return;

        AddOuterRows(deaths, people, options);

        var groups = Enumerable.Range(0, deaths.Ages.Length).ToList();
        var none = groups.FindAll(group => MeansNone(deaths, group, people, options));
        var lost = groups.FindIndex(group => deaths.IsAbsent(group) && !none.Contains(group));
        if (lost >= 0)
            throw RowLost(deaths, lost);
        if (none.Count == 0)
            return;

        foreach (var group in none)
            deaths.Values[group] = 0;

        int[] ages = [.. none.Take(AgesShown).Select(group => deaths.Ages[group])];
        warnings.Add(WarningCode.AbsentReadAsZero, ages[0], new SeriesMessages.AbsentDeathsAreNone(none.Count, ages));
    }

    /// <summary>A table may start or stop at any age by design, so only one that has other gaps is extended.</summary>
    private static void AddOuterRows(AgeSeries deaths, AgeSeries people, ReadOptions options)
    {
        var omitsRows = options.MissingDeathsAreZero || Enumerable.Range(0, deaths.Ages.Length).Any(deaths.IsAbsent);
        var lacksOnlyChildren = deaths.Ages[0] <= AgeGroups.UsualWidth;
        if ((omitsRows || lacksOnlyChildren) && MayBeBesideNone(deaths.Values[0], options))
            deaths.AddAbsent(people.Ages.Where(age => age < deaths.Ages[0]));

        if (!omitsRows || deaths.EndsOnOpenLabel || !MayBeBesideNone(deaths.Values[^1], options))
            return;

        var end = deaths.LastGroupEnd ?? deaths.Ages[^1] + LastWidth(deaths);
        int[] bounds = people.LastGroupEnd is { } peopleEnd ? [.. people.Ages, peopleEnd] : people.Ages;
        deaths.AddAbsent(bounds.Where(age => age >= end));
    }

    private static int LastWidth(AgeSeries series) => series.Ages is [.., var previous, var last] ? last - previous : 1;

    private static bool MeansNone(AgeSeries deaths, int group, AgeSeries people, ReadOptions options)
    {
        if (deaths.Values[group] is not null)
            return false;
        if (options.MissingDeathsAreZero)
            return true;

        // A mark such as ".." or "NA" says that the count is unknown.
        if (!deaths.IsBlank(group) || OldPeopleIn(deaths, group, people) * LowestRateInOldAge > MostBesideNone)
            return false;

        var before = deaths.Values[..group].LastOrDefault(count => count is not null);
        var after = deaths.Values[group..].FirstOrDefault(count => count is not null);
        return before <= MostBesideNone || after <= MostBesideNone;
    }

    /// <summary>Those of the population's groups that lie wholly within one of the deaths', in old age.</summary>
    private static double OldPeopleIn(AgeSeries deaths, int group, AgeSeries people)
    {
        var start = Math.Max(deaths.Ages[group], AgeSeries.OldAge);
        var end = EndOf(deaths, group);
        return Enumerable
            .Range(0, people.Ages.Length)
            .Where(i => people.Ages[i] >= start && EndOf(people, i) <= end)
            .Sum(i => people.Values[i] ?? 0);
    }

    private static int EndOf(AgeSeries series, int group) =>
        group + 1 < series.Ages.Length ? series.Ages[group + 1] : series.LastGroupEnd ?? int.MaxValue;

    private static bool MayBeBesideNone(double? count, ReadOptions options) =>
        options.MissingDeathsAreZero || count is null or <= MostBesideNone;

    private static FileFaultException RowLost(AgeSeries deaths, int group)
    {
        var cell = Enumerable.Range(0, group).Select(deaths.AgeCell).LastOrDefault(name => name is not null);
        var reason = new SeriesMessages.DeathsRowLost(deaths.Ages[group], Remedies.MissingDeathsAreZero);
        return deaths.Fault(FileFaultCode.BadAges, reason, [cell]);
    }
}
