using LifeTableApi.Calculations;
using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Construction;

internal static class ConstructionHandlers
{
    public static LifeTableResult FromRates(FromRatesRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var per = request.Per ?? 1;
        var table = work.Catalog.Builder.FromRates(
            request.Sex!.Value,
            request.Age.Grid(),
            request.Mx.Values(per),
            Options(request) with
            {
                Q0 = request.Q0,
            },
            warnings
        );
        var (closed, method) = Close("from-rates", table, request, null, warnings);
        return work.Result(closed, method with { Per = per, Q0 = request.Q0 }, warnings);
    }

    public static LifeTableResult FromProbabilities(FromProbabilitiesRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var per = request.Per ?? 1;
        var table = work.Catalog.Builder.FromProbabilities(
            request.Sex!.Value,
            request.Age.Grid(),
            request.Qx.Values(per),
            Options(request),
            warnings
        );
        var (closed, method) = Close("from-probabilities", table, request, null, warnings);
        return work.Result(closed, method with { Per = per, OpenEx = table.Ex[^1] }, warnings);
    }

    public static LifeTableResult FromSurvivors(FromSurvivorsRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var table = work.Catalog.Builder.FromSurvivors(
            request.Sex!.Value,
            request.Age.Grid(),
            request.Lx.Values(),
            Options(request),
            warnings
        );
        var (closed, method) = Close("from-survivors", table, request, null, warnings);
        return work.Result(closed, method with { OpenEx = table.Ex[^1] }, warnings);
    }

    public static LifeTableResult FromCounts(FromCountsRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var counting = new CountOptions
        {
            Years = request.Years ?? 1,
            UnknownAgeDeaths = request.UnknownAgeDeaths ?? 0,
            UnknownAgePopulation = request.UnknownAgePopulation ?? 0,
            Completeness = request.Completeness ?? 1,
        };
        var counts = DeathCounts.Of(
            request.Age.Grid(),
            request.Deaths.Values(),
            request.Population.Values(),
            counting,
            warnings
        );

        // Where the oldest groups were merged, the ax given for them describe groups that are gone.
        var options = Options(request) with { Q0 = request.Q0 };
        if (request.Ax is { } ax && ax.Length > counts.Ages.Count)
            options = options with { Ax = [.. ax[..counts.Ages.Open], null] };

        var table = work.Catalog.Builder.FromRates(request.Sex!.Value, counts.Ages, counts.Rates, options, warnings);
        var (closed, method) = Close("from-counts", table, request, counts.Exposure, warnings);
        var confidence = request.Confidence ?? 0.95;
        method = method with
        {
            Q0 = request.Q0,
            Years = counting.Years,
            UnknownAgeDeaths = counting.UnknownAgeDeaths,
            UnknownAgePopulation = counting.UnknownAgePopulation,
            Completeness = counting.Completeness,
            Confidence = confidence,
        };
        return work.Result(
            closed,
            method,
            warnings,
            ExpectancyInterval.Of(table, counts, closed, confidence, warnings)
        );
    }

    private static TableOptions Options(ConstructionRequest request) =>
        new()
        {
            Radix = request.RadixOrDefault,
            AxRule = request.AxRule ?? AxRule.Greville,
            InfantRule = request.InfantRule ?? InfantRule.CoaleDemeny,
            Ax = request.Ax,
            OpenEx = (request as OpenEndedRequest)?.OpenEx,
        };

    private static (LifeTable Table, MethodReport Method) Close(
        string name,
        LifeTable table,
        ConstructionRequest request,
        IReadOnlyList<double>? exposure,
        WarningLog warnings
    )
    {
        var closed = Closure.Apply(
            table,
            request.Closure?.Law ?? ClosureLaw.Constant,
            request.Closure?.OpenAge,
            exposure,
            warnings
        );
        var options = Options(request);
        return (
            closed.Table,
            new(name)
            {
                AxRule = options.AxRule,
                InfantRule = options.InfantRule,
                Ax = request.Ax,
                Closure = ClosureReport.Of(closed),
            }
        );
    }
}
