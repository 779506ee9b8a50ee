using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Series;

namespace LifeTableApi.Files.Reading.Registers;

/// <summary>Censuses, deaths and migrants, added up into the age groups that they all share.</summary>
public sealed class RegisterCounts
{
    private readonly AgeGrid shared;

    /// <param name="deaths">One for each year. They are added up, and so are the migrants.</param>
    public RegisterCounts(
        AgeSeries first,
        AgeSeries? second,
        AgeSeries[] deaths,
        AgeSeries[] migrants,
        WarningLog warnings
    )
    {
        AgeSeries[] counts = second is null ? [first, .. deaths] : [first, second, .. deaths];

        // Pairing refuses negative counts and ages that can't be matched, and cuts both to where either stops.
        foreach (var other in counts[1..])
            CommonGroups.Of(first, other, warnings: []);

        AgeSeries[] all = [.. counts, .. migrants];
        shared = SharedAges(all);
        if (all.Any(series => series.Ages.Length > shared.Count))
        {
            warnings.Add(
                WarningCode.GroupsMerged,
                age: null,
                new RegisterMessages.GroupsShared(shared.Count, shared.OpenAge)
            );
        }
        if (counts.FirstOrDefault(series => series.LastGroupEnd is not null) is { } closed)
            OldestGroup.WarnIfClosed(closed, warnings);

        First = People(first, warnings);
        Second = second is null ? null : People(second, warnings);
        Deaths = Sum(deaths);
        UnknownAgeDeaths = deaths.Any(year => year.UnknownAge != 0) ? deaths.Sum(year => year.UnknownAge) : null;
        NetMigrants = migrants.Length == 0 ? null : Sum(migrants);
    }

    public int[] Ages => [.. shared.Ages];

    public CountColumn First { get; }

    public CountColumn? Second { get; }

    public CountColumn Deaths { get; }

    public double? UnknownAgeDeaths { get; }

    public CountColumn? NetMigrants { get; }

    private static AgeGrid SharedAges(AgeSeries[] all)
    {
        var first = all[0];
        if (all.FirstOrDefault(series => series.Ages[0] != first.Ages[0]) is { } late)
            throw CommonGroups.NoCommonGroups(late, first);

        return new AgeGrid(first.Ages.Where(age => all.All(series => series.Ages.Contains(age))));
    }

    /// <summary>
    /// With those of unknown age spread pro rata: left out, they would pass for a change in coverage.
    /// </summary>
    private CountColumn People(AgeSeries census, WarningLog warnings)
    {
        var known = Sum([census]);
        if (census.UnknownAge == 0)
            return known;

        warnings.Add(
            WarningCode.UnknownAgesSpread,
            age: null,
            new RegisterMessages.UnknownAgesSpread(census.UnknownAge)
        );
        return known with { Values = CommonGroups.Spread(known.Values, census.UnknownAge) };
    }

    private CountColumn Sum(AgeSeries[] years)
    {
        var byYear = Array.ConvertAll(years, InSharedGroups);
        double?[] sums =
        [
            .. Enumerable.Range(0, shared.Count).Select(group => (double?)byYear.Sum(year => year[group])),
        ];

        string? CellAt(int group) =>
            group >= 0 && group < shared.Count ? years[0].ValueCell(Array.IndexOf(years[0].Ages, shared[group])) : null;

        return new CountColumn(sums, CellAt);
    }

    private double[] InSharedGroups(AgeSeries series) =>
        new AgeGrid(series.Ages).Sum(Array.ConvertAll(series.Values, count => count!.Value), shared);
}

/// <param name="CellAt">The first of the cells that were added up into a group.</param>
public sealed record CountColumn(double?[] Values, Func<int, string?> CellAt);
