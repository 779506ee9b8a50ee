using System.Globalization;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Projection;

/// <param name="Weight">The initial table's share.</param>
public sealed record ProjectedTable(double Date, double Weight, LifeTable Table);

/// <summary>Pujol's projection toward a limit table.</summary>
/// <param name="LimitDate">When the limit is reached, for the paces that fix it.</param>
/// <param name="Ceiling">The logistic's upper asymptote, for that pace.</param>
public sealed record LimitProjection(IReadOnlyList<ProjectedTable> Periods, double? LimitDate, double? Ceiling)
{
    public static LimitProjection Of(
        LimitPath path,
        double initialDate,
        IReadOnlyList<double> dates,
        Pace pace,
        WarningLog warnings
    )
    {
        if (!dates.All(date => date >= initialDate))
            throw new ArgumentException("No date may precede the initial date.", nameof(dates));

        var paceGivesE0 = pace is not LimitDatePace;
        if (paceGivesE0 && path.Initial.E0 is null)
        {
            var firstAge = path.Initial.Ages.FirstAge;
            warnings.Add(WarningCode.E0MeansFirstAge, firstAge, new ProjectionMessages.E0ReadAtFirstAge(firstAge));
        }

        var schedule = new LimitSchedule(path, initialDate, dates, warnings);
        var projection = pace switch
        {
            LimitDatePace limit => schedule.ToLimitDate(limit.Date),
            TargetPace target => schedule.ThroughTarget(target),
            ExpectanciesPace given => schedule.ThroughExpectancies(given.E0),
            LogisticPace logistic => schedule.AlongLogistic(logistic),
            _ => throw new ArgumentOutOfRangeException(nameof(pace)),
        };
        WarnOfFall(path, projection, warnings);
        return projection;
    }

    /// <summary>A limit that the population has already passed takes it backward.</summary>
    private static void WarnOfFall(LimitPath path, LimitProjection projection, WarningLog warnings)
    {
        // A fall that no printed table would show.
        const double NegligibleYears = 0.005;

        // Far enough ahead that the usual projection doesn't reach it.
        const double AdvisedLead = 10;

        var initial = path.Initial.Ex[0];
        if (
            projection.Periods.MinBy(period => period.Table.Ex[0]) is not { } lowest
            || lowest.Table.Ex[0] > initial - NegligibleYears
        )
        {
            return;
        }

        var advisedE0 = Math.Ceiling(path.Initial.Ages.FirstAge + initial + AdvisedLead);
        var raiseLimit = Remedy.InBody("limit.e0", advisedE0.ToString(CultureInfo.InvariantCulture));
        warnings.Add(
            WarningCode.E0Falls,
            null,
            new ProjectionMessages.E0Falls(initial, lowest.Table.Ex[0], lowest.Date, raiseLimit)
        );
    }
}
