using LifeTableApi.Projections;
using LifeTableApi.Reference;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.LimitProjections;

/// <summary>What a projection toward a limit needs, for one sex or for each.</summary>
internal static class LimitRules
{
    public static void CheckDates(double? initialDate, double?[]? dates, Faults faults)
    {
        var isValid = faults.RequiredWithin("initialDate", initialDate, Bounds.Date);
        faults.Dates(dates, start: isValid ? initialDate : null);
    }

    public static void CheckTablesAndPace(ProjectionRequest request, Faults faults)
    {
        faults.Table("initial", request.Initial);
        if (request.Limit is not null)
            faults.Table("limit", request.Limit);
        if (faults.Required("pace", request.Pace))
            CheckPace(request.Pace, request, faults.Under("pace"));
    }

    private static void CheckPace(PaceBody pace, ProjectionRequest request, Faults faults)
    {
        var afterStart = Bounds.Date with { Low = request.InitialDate ?? 0, OpenLow = true };

        faults.ExactlyOne(
            ("limitDate", pace.LimitDate),
            ("target", pace.Target),
            ("e0", pace.E0),
            ("logistic", pace.Logistic)
        );
        faults.Within("limitDate", pace.LimitDate, afterStart);
        if (pace.Target is not null)
            CheckTarget(pace.Target, afterStart, faults.Under("target"));
        faults.Expectancies(pace.E0, request.Dates);
        if (pace.Logistic is not null)
            CheckLogistic(pace.Logistic, afterStart, faults.Under("logistic"));
    }

    private static void CheckLogistic(LogisticBody logistic, Bounds afterStart, Faults faults)
    {
        var floor = faults.RequiredWithin("floor", logistic.Floor, Bounds.Age) ? logistic.Floor.Value : 0;
        faults.Within("ceiling", logistic.Ceiling, Bounds.Expectancy with { Low = floor });
        if (faults.Required("target", logistic.Target))
            CheckTarget(logistic.Target, afterStart, faults.Under("target"));
    }

    private static void CheckTarget(TargetBody target, Bounds afterStart, Faults faults)
    {
        faults.RequiredWithin("date", target.Date, afterStart);
        faults.RequiredWithin("e0", target.E0, Bounds.Expectancy);
    }
}
