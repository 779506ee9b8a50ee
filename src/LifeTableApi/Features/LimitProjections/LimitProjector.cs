using LifeTableApi.Calculations;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Files.Charts;
using LifeTableApi.Projections;
using LifeTableApi.Reference;
using LifeTableApi.Storage;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.LimitProjections;

/// <summary>Pujol's projection of one sex, from a request that has passed its rules.</summary>
internal static class LimitProjector
{
    private static readonly TableReference DefaultLimit = new() { Stored = BuiltInData.Celade };

    public static async ValueTask<ProjectionResult> ProjectAsync(ProjectionRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var sex = request.Sex!.Value;
        var initial = await work.Tables.ResolveAsync("initial", request.Initial!, sex, warnings);
        var limit = await work.Tables.ResolveAsync("limit", request.Limit ?? DefaultLimit, sex, warnings);

        var interpolated = request.Method ?? ProjectionMethod.Logit;
        var path = new LimitPath(initial.Table.WithRadix(request.RadixOrDefault), limit.Table, interpolated, warnings);

        var initialDate = request.InitialDate!.Value;
        var pace = request.Pace!;
        var projection = LimitProjection.Of(path, initialDate, request.Dates.Values(), ToPace(pace), warnings);

        var periodMethod = new LimitShare(Words.Of(interpolated))
        {
            Initial = initial.Origin,
            Limit = limit.Origin,
            InitialDate = initialDate,
            LimitDate = projection.LimitDate,
        };
        PeriodTable[] periods = [.. projection.Periods.Select(period => Period(period, periodMethod, work))];

        // The pace may hold a value for every date, so it is given once and not with each table.
        var method = periodMethod with { Pace = WithCeiling(pace, projection.Ceiling) };
        var start = new DatedTable(initialDate, path.Initial);
        return new ProjectionResult(start, periods, method, work.Bodies(warnings)) { Limit = path.Limit };
    }

    private static WeightedPeriod Period(ProjectedTable period, LimitShare method, Workspace work) =>
        new(work.Result(period.Table, method, warnings: []), period.Date, period.Weight);

    private static Pace ToPace(PaceBody pace)
    {
        if (pace.LimitDate is { } limitDate)
            return new LimitDatePace(limitDate);
        if (pace.Target is { } target)
            return ToPace(target);
        if (pace.Logistic is { } logistic)
            return new LogisticPace(logistic.Floor!.Value, logistic.Ceiling, ToPace(logistic.Target!));
        return new ExpectanciesPace(pace.E0.Values());
    }

    private static TargetPace ToPace(TargetBody target) => new(target.Date!.Value, target.E0!.Value);

    /// <summary>A logistic pace is reported with the ceiling that was used, given or not.</summary>
    private static PaceBody WithCeiling(PaceBody pace, double? ceiling)
    {
        if (pace.Logistic is null)
            return pace;
        return pace with { Logistic = pace.Logistic with { Ceiling = ceiling } };
    }
}
