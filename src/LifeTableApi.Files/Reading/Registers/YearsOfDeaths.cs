using LifeTableApi.Domain.Completeness;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Series;

namespace LifeTableApi.Files.Reading.Registers;

/// <summary>Chooses, from deaths by calendar year, those of the censuses' time.</summary>
internal sealed class YearsOfDeaths(RawTable first, RawTable? second, Timing timing)
{
    // One census takes the deaths of this many years on each side of its own.
    private const int YearsAroundCensus = 2;

    // Deaths grow by a few percent a year, and completeness is off by as much for each year that they are off centre.
    private const double MostYearsOffCentre = 1;

    private readonly DateOnly? start = timing.FirstDate
        ?? Censuses.DateOf(first, Measure.First, given: null, warnings: []);

    /// <summary>All of them, if the censuses have no dates or none is near.</summary>
    public RawTable[] Among(TablesOverTime series) =>
        Chosen(series) is [_, ..] chosen ? [.. chosen.Select(year => year.Table)] : [series.Tables[0]];

    /// <summary>Adds what the chosen years say of the deaths' length and middle.</summary>
    public Timing Time(TablesOverTime deaths, WarningLog warnings)
    {
        var chosen = Chosen(deaths);
        var result = timing;
        if (deaths.Tables.Count > 1 && chosen.Count > 0)
        {
            result = timing with { Years = timing.Years ?? chosen.Count };
            var sum = new RegisterMessages.YearsAdded([.. chosen.Select(year => year.Time.Text)], result.Years.Value);
            warnings.Add(WarningCode.YearsAdded, age: null, sum);
        }

        var times = chosen.Count > 0 ? chosen.ConvertAll(year => year.Time) : OwnTime(deaths.Tables[0]);
        if (times.Count == 0 || start is not { } date)
            return result;

        var midpoint = times.Average(Middle);
        if (second is null)
            return result with { FirstDate = date, DeathsMidpoint = timing.DeathsMidpoint ?? midpoint };

        WarnIfOffCentre(midpoint, date, warnings);
        return result;
    }

    private void WarnIfOffCentre(double midpoint, DateOnly firstDate, WarningLog warnings)
    {
        if (timing.YearsBetweenCensuses is not { } interval)
            return;

        var offCentre = CensusDates.YearsUntil(firstDate, midpoint) - interval / 2;
        if (Math.Abs(offCentre) <= MostYearsOffCentre)
            return;

        var message = new RegisterMessages.DeathsOffCentre(Deaths: midpoint, Censuses: midpoint - offCentre);
        warnings.Add(WarningCode.KeysDiffer, age: null, message);
    }

    /// <summary>A year, or a period of them, stands for its middle.</summary>
    private static double Middle(WrittenDate time) =>
        time.Precision <= DatePrecision.Year ? time.Year + 0.5 : time.Year;

    private List<DatedTable> Chosen(TablesOverTime series)
    {
        var dated = series.Dated();
        var near = dated.FindAll(year => IsNear(year.Time.Day.Year));
        return near.Count > 0 ? near : dated;
    }

    private bool IsNear(int year)
    {
        if (start is not { } date)
            return false;
        if (second is null)
            return Math.Abs(year - date.Year) <= YearsAroundCensus;

        var lastYear = timing.SecondDate?.Year ?? date.Year + Math.Round(timing.Interval ?? 0);
        return year >= date.Year && year <= lastYear;
    }

    /// <summary>A time that stands beside the census too may be the census's alone.</summary>
    private List<WrittenDate> OwnTime(RawTable deaths) =>
        [
            .. deaths
                .Key.Except(first.Key)
                .Where(part => TimeKeys.IsTime(part.Key, part.Value))
                .Select(part => WrittenDate.Parse(part.Value)!),
        ];
}
