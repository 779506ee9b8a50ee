using LifeTableApi.Domain.Tables;
using LifeTableApi.Requests;
using LifeTableApi.Validation;

namespace LifeTableApi.Projections;

/// <summary>The rules of a series of rates. A fault in a row names its year.</summary>
internal sealed class SeriesRules
{
    private const int MostYears = 500;

    // In years. Changes are divided by the step.
    private const double ShortestStep = 0.01;

    private readonly SeriesRequest request;
    private readonly Faults faults;
    private readonly int fewestYears;
    private readonly AgeGrid? ages;

    /// <summary>Checks all but the rates, which <see cref="CheckPast"/> takes for each population.</summary>
    public SeriesRules(SeriesRequest request, int fewestYears, Faults faults)
    {
        this.request = request;
        this.faults = faults;
        this.fewestYears = fewestYears;

        TableRequest.CheckRadix(request.Radix, faults);
        faults.Within("confidence", request.Confidence, Bounds.Confidence);

        var lastYear = CheckYears();
        if (request is ForecastRequest forecast)
            faults.Dates(forecast.Dates, start: lastYear);

        ages = faults.Ages("age", request.Age);
        faults.Within("closure.openAge", request.Closure?.OpenAge, Bounds.Age with { Low = (ages?.FirstAge ?? 0) + 1 });
    }

    /// <summary>Both sexes' rates, under their own names.</summary>
    public void CheckSexes(RatesOfSex? male, RatesOfSex? female)
    {
        if (faults.Required("male", male))
            CheckPast(male, male.E0, faults.Under("male"));
        if (faults.Required("female", female))
            CheckPast(female, female.E0, faults.Under("female"));
    }

    /// <param name="e0">Any life expectancies that the population is to follow.</param>
    /// <param name="own">Reports under the population's own field.</param>
    public void CheckPast(IRatesByYear past, double?[]? e0, Faults own)
    {
        if (past.Deaths is null && past.Population is null)
            CheckRows("mx", past.Mx, own, (field, row, inYear) => inYear.Rates(field, row, ages, per: null));
        else if (own.ExactlyOne(("mx", past.Mx), ("deaths", past.Deaths ?? past.Population)))
            CheckCounts(past, own);

        own.Expectancies(e0, (request as ForecastRequest)?.Dates);
        own.OnlyWith("e0", e0, applies: ages is null || ages.FirstAge == 0, AgeSketches.FromBirth);
    }

    private void CheckCounts(IRatesByYear past, Faults own)
    {
        var areValid = true;
        void CheckRow(string field, double?[]? row, Faults inYear) =>
            areValid &= inYear.Column(field, row, ages, Bounds.Count);

        var hasDeaths = CheckRows("deaths", past.Deaths, own, CheckRow);
        var hasPopulation = CheckRows("population", past.Population, own, CheckRow);
        if (!hasDeaths || !hasPopulation || !areValid)
            return;

        foreach (var (t, (deaths, people)) in past.Deaths!.Zip(past.Population!).Index())
        {
            // Deaths among no people are an infinite rate.
            double[] rates = [.. deaths.Values().Zip(people.Values(), (died, years) => died > 0 ? died / years : 0)];
            foreach (var x in MortalityRules.RatesTooHigh(ages!, rates))
            {
                InYear(t, own)
                    .Add(
                        new ProjectionMessages.MoreDeathsThanYears(
                            $"deaths[{t}][{x}]",
                            ages![x],
                            deaths![x],
                            people![x]
                        )
                    );
            }
        }
    }

    private bool CheckRows(string field, double?[]?[]? rows, Faults own, Action<string, double?[]?, Faults> checkRow)
    {
        // A row for each year, unless the number of years is itself at fault.
        int? years =
            request.Years?.Length >= fewestYears && request.Years.Length <= MostYears ? request.Years.Length : null;
        if (rows?.Length < years && request.Years?[rows.Length] is { } firstWithNoRow)
        {
            own.Add(new ProjectionMessages.RowsEndEarly(field, rows.Length, years.Value, firstWithNoRow));
            return false;
        }

        if (!own.HasLength(field, rows, fewest: years ?? 1, most: years ?? MostYears))
            return false;

        foreach (var (t, row) in rows.Index())
            checkRow($"{field}[{t}]", row, InYear(t, own));

        return true;
    }

    private Faults InYear(int row, Faults own) =>
        request.Years?.ElementAtOrDefault(row) is { } year
            ? own.Saying(said => new ProjectionMessages.InYear(said, year))
            : own;

    /// <summary>The last year that is kept, or null if any is at fault.</summary>
    private double? CheckYears()
    {
        if (!faults.List("years", request.Years, fewest: 1, MostYears, Bounds.Date))
            return null;

        var years = request.Years.Values();
        for (var i = 1; i < years.Length; i++)
        {
            if (years[i] < years[i - 1] + ShortestStep)
                faults.Add(new ProjectionMessages.YearsNotRising($"years[{i}]", years[i], Previous: years[i - 1]));
        }

        double[] kept = [.. years.Except(ExcludedAmong(years))];
        if (kept.Length >= fewestYears)
            return kept[^1];

        var field = years.Length < fewestYears ? "years" : "excludeYears";
        faults.Add(new ProjectionMessages.TooFewYears(field, kept.Length, kept.Length > 0 ? kept : years, fewestYears));
        return null;
    }

    private double[] ExcludedAmong(double[] years)
    {
        if (
            request.ExcludeYears is null
            || !faults.List("excludeYears", request.ExcludeYears, fewest: 0, MostYears, Bounds.Date)
        )
        {
            return [];
        }

        var excluded = request.ExcludeYears.Values();
        foreach (var (i, year) in excluded.Index().Where(one => !years.Contains(one.Item)))
        {
            faults.Add(
                new ProjectionMessages.YearNotInSeries(
                    $"excludeYears[{i}]",
                    year,
                    Nearest: years.MinBy(known => Math.Abs(known - year))
                )
            );
        }

        return excluded;
    }
}
