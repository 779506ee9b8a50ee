using LifeTableApi.Domain.Completeness;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Completeness;

/// <summary>The rules of a request's dates and options.</summary>
internal static class OptionRules
{
    // Further from its census, a period's deaths are those of another population, or the year is mistyped.
    private const double MostYearsToDeaths = 10;

    private static readonly Bounds Interval = new(1, 30);
    private static readonly Bounds ChildMortality = new(1e-6, 0.9);

    /// <param name="openAge">Null if the ages are faulty.</param>
    public static void Check(CompletenessRequest request, int? openAge, Faults faults)
    {
        CheckTimes(request, faults);

        // A batch's query has no counts, and its file will tell how many censuses there are.
        if (request.First?.Population is not null)
            CheckNumberOfCensuses(request, faults);

        CheckRange("ggbAges", request.GgbAges, openAge, faults);
        CheckRange("segAges", request.SegAges, openAge, faults);
        if (request is { Fit: not null, GgbAges: not null, SegAges: not null })
            faults.Add(new CompletenessFieldMessages.NoAgesLeftToChoose("fit"));

        CheckTable(request, faults);
    }

    private static void CheckTimes(CompletenessRequest request, Faults faults)
    {
        faults.Within("interval", request.Interval, Interval);
        if (request is { First.Date: { } first, Second.Date: { } second })
        {
            if (request.Interval is not null)
                faults.Add(new CompletenessFieldMessages.IntervalBesideDates("interval"));
            if (!Interval.Contain(CensusDates.YearsBetween(first, second)))
                faults.Add(new CompletenessFieldMessages.DatesOutOfOrder("second.date", second, first));
        }

        var areDeathsTooFar = Math.Abs(request.YearsToDeaths) > MostYearsToDeaths;
        if (areDeathsTooFar && request is { DeathsMidpoint: { } midpoint, First.Date: { } date })
            faults.Add(new CompletenessFieldMessages.DeathsTooFar("deathsMidpoint", midpoint, MostYearsToDeaths, date));
    }

    private static void CheckNumberOfCensuses(CompletenessRequest request, Faults faults)
    {
        CheckMethod(request, faults);
        if (request.Second is null)
        {
            faults.OnlyWith("interval", request.Interval, applies: false, "second");
            faults.OnlyWith("netMigration", request.NetMigration, applies: false, "second");
            faults.OnlyWith("deathsMidpoint", request.DeathsMidpoint, request.First?.Date is not null, "first.date");
            return;
        }

        if (request.DeathsMidpoint is not null)
            faults.Add(new CompletenessFieldMessages.OnlyWithOneCensus("deathsMidpoint"));
        if (request is { Interval: null, First.Date: null })
            faults.Add(new CompletenessFieldMessages.DateMissing("first.date"));
        if (request is { Interval: null, Second.Date: null })
            faults.Add(new CompletenessFieldMessages.DateMissing("second.date"));
    }

    private static void CheckMethod(CompletenessRequest request, Faults faults)
    {
        var allowed = DeathRegistration.MethodsFor(hasTwoCensuses: request.Second is not null);
        if (request.Method is not { } method || method == CompletenessMethod.Mean || allowed.Contains(method))
            return;

        string[] words = [Words.Of(CompletenessMethod.Mean), .. allowed.Select(one => Words.Of(one))];
        if (request.Second is null)
            faults.Add(new CompletenessFieldMessages.MethodNeedsTwoCensuses("method", method, words));
        else
            faults.Add(new CompletenessFieldMessages.MethodNeedsOneCensus("method", method, words));
    }

    private static void CheckRange(string field, int?[]? ages, int? openAge, Faults faults)
    {
        if (ages is null || !faults.HasLength(field, ages, fewest: 2, most: 2))
            return;

        var open = openAge ?? Registration.HighestOpenAge;
        if (CompletenessRequest.RangeOf(ages)?.CanBeFitted(open) != true)
            faults.Add(new CompletenessFieldMessages.RangeUnusable(field, ages[0], ages[1], LastAge: open - 5));
    }

    private static void CheckTable(CompletenessRequest request, Faults faults)
    {
        faults.Within("openEx", request.OpenEx, Bounds.Expectancy);
        faults.Within(
            "closure.openAge",
            request.Closure?.OpenAge,
            Bounds.Age with
            {
                Low = Registration.LowestOpenAge,
            }
        );

        var hasQ5 = faults.Within("q5", request.Q5, ChildMortality);
        faults.OnlyWith("q0", request.Q0, applies: request.Q5 is not null, "q5");
        faults.Within("q0", request.Q0, Bounds.Between(0, hasQ5 ? request.Q5!.Value : 1));
    }
}
