using LifeTableApi.Domain.Tables;
using LifeTableApi.Hosting;
using LifeTableApi.Projections;
using LifeTableApi.Reference;
using LifeTableApi.Requests;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.LimitProjections;

internal sealed class ProjectionValidator : RequestValidator<ProjectionRequest>
{
    public static void CheckDates(double? initialDate, double?[]? dates, Faults faults) =>
        faults.List(
            "dates",
            dates,
            1,
            Faults.MostDates,
            faults.RequiredWithin("initialDate", initialDate, Bounds.Date)
                ? Bounds.Date with
                {
                    Low = initialDate!.Value,
                }
                : Bounds.Date
        );

    public static void CheckTablesAndPace(ProjectionRequest request, Faults outer)
    {
        outer.Table("initial", request.Initial);
        if (request.Limit is not null)
            outer.Table("limit", request.Limit);
        if (!outer.Required("pace", request.Pace))
            return;

        var (pace, faults) = (request.Pace, outer.Under("pace"));
        var later = Bounds.Date with { Low = request.InitialDate ?? 0, OpenLow = true };
        faults.ExactlyOne(
            ("limitDate", pace.LimitDate),
            ("target", pace.Target),
            ("e0", pace.E0),
            ("logistic", pace.Logistic)
        );
        faults.Within("limitDate", pace.LimitDate, later);
        if (pace.Target is not null)
            CheckTarget(pace.Target, later, faults.Under("target"));
        if (pace.E0 is not null)
        {
            faults.List(
                "e0",
                pace.E0,
                request.Dates?.Length ?? 1,
                request.Dates?.Length ?? Faults.MostDates,
                Bounds.Expectancy
            );
        }
        if (pace.Logistic is not { } logistic)
            return;

        var floor = faults.RequiredWithin("logistic.floor", logistic.Floor, new(0, AgeGrid.OldestAge))
            ? logistic.Floor!.Value
            : 0;
        faults.Within("logistic.ceiling", logistic.Ceiling, Bounds.Expectancy with { Low = floor });
        if (faults.Required("logistic.target", logistic.Target))
            CheckTarget(logistic.Target, later, faults.Under("logistic.target"));
    }

    protected override void Check(ProjectionRequest request, Faults faults)
    {
        request.CheckSexAndRadix(faults);
        CheckDates(request.InitialDate, request.Dates, faults);
        CheckTablesAndPace(request, faults);
    }

    private static void CheckTarget(TargetBody target, Bounds later, Faults faults)
    {
        faults.RequiredWithin("date", target.Date, later);
        faults.RequiredWithin("e0", target.E0, Bounds.Expectancy);
    }
}

internal sealed class ProjectionBySexValidator : RequestValidator<ProjectionBySexRequest>
{
    protected override void Check(ProjectionBySexRequest request, Faults faults)
    {
        TableRequest.CheckRadix(request.Radix, faults);
        ProjectionValidator.CheckDates(request.InitialDate, request.Dates, faults);
        if (faults.Required("male", request.Male))
            ProjectionValidator.CheckTablesAndPace(request.For(Sex.Male, request.Male), faults.Under("male"));
        if (faults.Required("female", request.Female))
            ProjectionValidator.CheckTablesAndPace(request.For(Sex.Female, request.Female), faults.Under("female"));
    }
}
