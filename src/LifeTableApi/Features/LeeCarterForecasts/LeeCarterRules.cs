using LifeTableApi.Domain.Tables;
using LifeTableApi.Projections;
using LifeTableApi.Requests;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.LeeCarterForecasts;

/// <summary>What a Lee-Carter forecast needs, for one sex or for each.</summary>
internal static class LeeCarterRules
{
    // Three years give two changes in k: the fewest that have both a drift and a spread about it.
    private const int FewestYears = 3;
    private const int MostYears = 500;

    // In years. Changes in k are divided by the step.
    private const double ShortestStep = 0.01;

    /// <summary>All but the rates. Returns the grid, or null if the ages are faulty.</summary>
    public static AgeGrid? CheckSettings(LeeCarterSettings request, Faults faults)
    {
        TableRequest.CheckRadix(request.Radix, faults);
        faults.Within("confidence", request.Confidence, Bounds.Confidence);
        var lastYear = CheckYears(request.Years, faults);
        faults.Dates(request.Dates, start: lastYear);
        return faults.Ages("age", request.Age);
    }

    /// <summary>One population's rates, and any life expectancies that it is to follow.</summary>
    public static void CheckSeries(RatesOfSex series, LeeCarterSettings request, AgeGrid? ages, Faults faults)
    {
        // A row for each year, unless the number of years is itself at fault.
        int? years = request.Years?.Length is >= FewestYears and <= MostYears ? request.Years.Length : null;
        if (faults.HasLength("mx", series.Mx, fewest: years ?? FewestYears, most: years ?? MostYears))
        {
            foreach (var (i, rates) in series.Mx.Index())
                faults.Rates($"mx[{i}]", rates, ages, per: null);
        }

        faults.Expectancies(series.E0, request.Dates);
        faults.OnlyWith("e0", series.E0, applies: ages is null || ages.FirstAge == 0, "age: [0, …]");
    }

    /// <summary>The last year, or null if any is missing or no date.</summary>
    private static double? CheckYears(double?[]? given, Faults faults)
    {
        if (!faults.List("years", given, FewestYears, MostYears, Bounds.Date))
            return null;

        var years = given.Values();
        for (var i = 1; i < years.Length; i++)
        {
            if (years[i] < years[i - 1] + ShortestStep)
                faults.Add(new LeeCarterMessages.YearsNotRising($"years[{i}]", years[i], Previous: years[i - 1]));
        }
        return years[^1];
    }
}
