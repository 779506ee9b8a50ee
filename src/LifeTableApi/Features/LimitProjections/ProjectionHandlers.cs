using LifeTableApi.Calculations;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Projections;
using LifeTableApi.Results;
using LifeTableApi.Storage;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.LimitProjections;

internal static class ProjectionHandlers
{
    public static async Task<ProjectionResult> ProjectAsync(ProjectionRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var (sex, start, kind, pace) = (
            request.Sex!.Value,
            request.InitialDate!.Value,
            request.Method ?? ProjectionMethod.Logit,
            request.Pace!
        );
        var initial = await work.Tables.ResolveAsync("initial", request.Initial!, sex, warnings);
        var limit = await work.Tables.ResolveAsync(
            "limit",
            request.Limit ?? new() { Stored = BuiltInData.Celade },
            sex,
            warnings
        );

        var path = new LimitPath(initial.Table.WithRadix(request.RadixOrDefault), limit.Table, kind, warnings);
        var projection = LimitProjection.Of(path, start, request.Dates.Values(), pace.ToPace(), warnings);
        var method = new MethodReport(Words.Of(kind))
        {
            Initial = initial.Origin,
            Limit = limit.Origin,
            InitialDate = start,
            LimitDate = projection.LimitDate,
        };
        var periods = projection.Periods.Select(period => new WeightedPeriod(
            work.Result(period.Table, method, []),
            period.Date,
            period.Weight
        ));

        var resolvedPace = pace.Logistic is { } logistic
            ? pace with
            {
                Logistic = logistic with { Ceiling = projection.Ceiling },
            }
            : pace;
        return new(new(start, path.Initial), [.. periods], method with { Pace = resolvedPace }, work.Bodies(warnings))
        {
            Limit = path.Limit,
        };
    }

    public static async Task<ProjectionBySexResult> BySexAsync(ProjectionBySexRequest request, Workspace work)
    {
        return ProjectionBySexResult.Of(
            await OneAsync(Sex.Male, request.Male!),
            await OneAsync(Sex.Female, request.Female!),
            work
        );

        async Task<ProjectionResult> OneAsync(Sex sex, ProjectionOfSex side)
        {
            try
            {
                return await ProjectAsync(request.For(sex, side), work);
            }
            catch (NoAnswerException fault)
            {
                throw fault.About(Words.Of(sex));
            }
        }
    }
}
