using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Series;

namespace LifeTableApi.Files.Reading;

/// <summary>The death rates of one population or several, in the years and age groups that they all have.</summary>
public sealed class RatesOverTime
{
    private const int YearsShown = 10;

    private readonly List<List<YearOfRates>> populations;

    private RatesOverTime(List<List<YearOfRates>> populations, int[] ages, double?[][][] rates)
    {
        this.populations = populations;
        Ages = ages;
        Rates = rates;
    }

    public int[] Ages { get; }

    public double?[] Years => [.. populations[0].Select(year => (double?)year.Year)];

    /// <summary>By population, year and age.</summary>
    public double?[][][] Rates { get; }

    /// <summary>Each population's first and last.</summary>
    public RawTable[] OuterTables => [.. populations.SelectMany(years => new[] { years[0].Table, years[^1].Table })];

    public static RatesOverTime Read(IReadOnlyList<TablesOverTime> series, TableBuilder builder, WarningLog warnings)
    {
        // What is warned of in one year mostly holds for them all, and is said once.
        WarningLog ofYears = [];
        var populations = InCommonYears(series, ofYears, warnings);
        var ages = CommonAges([.. populations.SelectMany(years => years)], warnings);

        List<double?[][]> rates = [];
        foreach (var years in populations)
        {
            foreach (var year in Enumerable.Reverse(years))
                year.SettleLastAge(latest: years[^1]);
            rates.Add([.. years.Select(year => year.On(ages, builder, ofYears))]);
        }

        warnings.AddRange(ofYears.DistinctBy(warning => warning.Code));
        return new RatesOverTime(populations, ages, [.. rates]);
    }

    /// <summary>Null for a group outside the table.</summary>
    public string? CellOf(int population, int year, int group) =>
        group >= 0 && group < Ages.Length ? populations[population][year].CellAt(Ages[group]) : null;

    private static List<List<YearOfRates>> InCommonYears(
        IReadOnlyList<TablesOverTime> series,
        WarningLog ofYears,
        WarningLog warnings
    )
    {
        var chosen = series.Select(tables => InSpan(tables, warnings)).ToList();
        var populations = chosen.ConvertAll(tables =>
            tables
                .Select(dated => YearOfRates.Read(dated.Table, dated.Time.Year, ofYears))
                .OfType<YearOfRates>()
                .ToList()
        );

        var common = populations[0].Select(year => year.Year).ToHashSet();
        foreach (var years in populations)
            common.IntersectWith(years.Select(year => year.Year));
        if (common.Count == 0)
            throw NoYears(series[0]);

        var times = chosen.SelectMany(tables => tables).Select(dated => dated.Time);
        var leftOut = times.Where(time => !common.Contains(time.Year)).Select(time => time.Text).Distinct().ToList();
        if (leftOut.Count > 0)
        {
            var message = new ReadingMessages.YearsLeftOut(leftOut.Count, [.. leftOut.Take(YearsShown)]);
            warnings.Add(WarningCode.TablesLeftOut, null, message);
        }
        return populations.ConvertAll(years => years.FindAll(year => common.Contains(year.Year)));
    }

    private static List<DatedTable> InSpan(TablesOverTime series, WarningLog warnings)
    {
        var dated = series.Dated();
        if (dated.Count > 0 && series.Tables.Except(dated.Select(table => table.Table)).FirstOrDefault() is { } undated)
        {
            var message = new ReadingMessages.UndatedLeftOut(undated.ValueColumn, undated.FirstRow);
            warnings.Add(WarningCode.TablesLeftOut, null, message);
        }

        var span = series.Tables[0].Options.YearSpan;
        return dated.FindAll(table => span?.Holds(table.Time.Year) ?? true);
    }

    private static int[] CommonAges(List<YearOfRates> years, WarningLog warnings)
    {
        int[] ages = [.. years[0].Ages];
        foreach (var year in years)
        {
            ages = [.. ages.Intersect(year.Ages)];
            if (year.Ages[0] == years[0].Ages[0] && ages.Length >= AgeSeries.FewestGroups)
                continue;

            var reason = new ReadingMessages.YearHasOtherAges(year.Year, year.Table.FirstRow, years[0].Year);
            throw new FileFaultException(FileFaultCode.BadAges, reason) { Sheet = year.Table.Sheet };
        }

        if (years.Exists(year => year.WasCut || year.Ages.Length > ages.Length))
        {
            var shortest = years.MinBy(year => year.Ages[^1])!;
            var message = new ReadingMessages.YearsBroughtToOneGrid(ages.Length, ages[^1], shortest.Year);
            warnings.Add(WarningCode.GroupsMerged, ages[^1], message);
        }
        return ages;
    }

    private static FileFaultException NoYears(TablesOverTime series)
    {
        Message reason = series.Dated() is [var first, ..] dated
            ? new ReadingMessages.NoYearsLeft(first.Time.Text, dated[^1].Time.Text)
            : new ReadingMessages.NoTimeKey(Remedies.ExampleKeys);
        return new FileFaultException(FileFaultCode.AmbiguousFile, reason) { Sheet = series.Tables[0].Sheet };
    }
}
