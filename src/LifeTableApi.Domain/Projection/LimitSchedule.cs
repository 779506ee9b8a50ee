using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.Projection;

/// <summary>
/// Gives each date its weight ω on a path, in each of the ways of Pujol's III.2.c. In his symbols the initial date is
/// tI, the limit date tL, and a date to project tK.
/// </summary>
internal sealed class LimitSchedule(
    LimitPath path,
    double initialDate,
    IReadOnlyList<double> dates,
    WarningLog warnings
)
{
    /// <summary>Option (i): ω falls in a straight line, from 1 at tI to 0 at tL.</summary>
    public LimitProjection ToLimitDate(double limitDate)
    {
        // A target equal to the initial e0 never reaches the limit.
        if (double.IsInfinity(limitDate))
        {
            ProjectedTable[] unchanged = [.. dates.Select(date => Period(date, weight: 1))];
            return new LimitProjection(unchanged, LimitDate: null, Ceiling: null);
        }

        if (dates.Any(date => date > limitDate))
            warnings.Add(WarningCode.LimitReached, age: null, new ProjectionMessages.LimitReached(limitDate));

        ProjectedTable[] periods = [.. dates.Select(date => Period(date, LinearWeight(date, limitDate)))];
        return new LimitProjection(periods, limitDate, Ceiling: null);
    }

    /// <summary>Option (ii): the target's ω fixes tL, and the rest is as in option (i).</summary>
    public LimitProjection ThroughTarget(TargetPace target)
    {
        var weight = path.WeightFor(target.E0, target.Date, warnings);

        // The ω of formula 6a, solved for tL = tI + (tK − tI) / (1 − ω).
        var limitDate = initialDate + (target.Date - initialDate) / (1 - weight);
        return ToLimitDate(limitDate);
    }

    /// <summary>Option (iii): each date has the ω that gives its own life expectancy.</summary>
    public LimitProjection ThroughExpectancies(IReadOnlyList<double> e0)
    {
        var periods = new ProjectedTable[dates.Count];
        for (var i = 0; i < dates.Count; i++)
        {
            var weight = path.WeightFor(e0[i], dates[i], warnings);
            periods[i] = Period(dates[i], weight);
        }
        return new LimitProjection(periods, LimitDate: null, Ceiling: null);
    }

    /// <summary>Option (iii), with the life expectancies read off a logistic, as in his example IV.1.c.</summary>
    public LimitProjection AlongLogistic(LogisticPace pace)
    {
        var ceiling = pace.Ceiling ?? path.Limit.Ex[0];
        var initial = new DatedE0(initialDate, path.Initial.Ex[0]);
        var target = new DatedE0(pace.Target.Date, pace.Target.E0);
        var logistic = new LogisticE0(pace.Floor, ceiling, initial, target);

        var projection = ThroughExpectancies([.. dates.Select(logistic.At)]);
        return projection with { Ceiling = ceiling };
    }

    /// <summary>Formula 6a: ω = (tL − tK) / (tL − tI). Later dates stay at the limit.</summary>
    private double LinearWeight(double date, double limitDate) =>
        Math.Max(0, (limitDate - date) / (limitDate - initialDate));

    private ProjectedTable Period(double date, double weight) => new(date, weight, path.At(weight));
}
