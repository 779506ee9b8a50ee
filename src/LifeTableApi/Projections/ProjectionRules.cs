using LifeTableApi.Validation;

namespace LifeTableApi.Projections;

/// <summary>The rules that every kind of projection has.</summary>
internal static class ProjectionRules
{
    /// <summary>Each date is a whole table, so this bounds the size of an answer.</summary>
    public const int MostDates = 500;

    /// <summary>The dates to project to.</summary>
    /// <param name="start">The date that the projection starts from; null if that is faulty.</param>
    public static void Dates(this Faults faults, double?[]? dates, double? start)
    {
        var fromStart = Bounds.Date with { Low = start ?? Bounds.Date.Low };
        faults.List("dates", dates, fewest: 1, MostDates, fromStart);
    }

    /// <summary>Life expectancies to follow, if the request has them: one for each date.</summary>
    public static void Expectancies(this Faults faults, double?[]? e0, double?[]? dates)
    {
        if (e0 is not null)
            faults.List("e0", e0, fewest: dates?.Length ?? 1, most: dates?.Length ?? MostDates, Bounds.Expectancy);
    }
}
