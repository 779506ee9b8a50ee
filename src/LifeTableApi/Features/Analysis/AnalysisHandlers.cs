using LifeTableApi.Calculations;
using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Features.CauseDeleted;
using LifeTableApi.Features.Comparisons;
using LifeTableApi.Features.Overlays;
using LifeTableApi.Features.Regroup;
using LifeTableApi.Problems;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Analysis;

internal static class AnalysisHandlers
{
    public static async Task<LifeTableResult> RegroupAsync(RegroupRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var (table, origin) = await work.Tables.ResolveAsync("table", request.Table!, request.Sex!.Value, warnings);
        var regrouped = Regrouping.Onto(table, request.Age.Grid(), warnings);
        return work.Result(
            regrouped.WithRadix(request.Radix ?? regrouped.Radix),
            new("regroup") { Table = origin },
            warnings
        );
    }

    public static async Task<LifeTableResult> DeleteCauseAsync(CauseDeletedRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var (table, origin) = await work.Tables.ResolveAsync("table", request.Table!, request.Sex!.Value, warnings);

        // The ages of a stored or model table are known only now.
        var count = table.Ages.Count;
        if (
            (
                request.Deaths!.Length != count ? "deaths"
                : request.CauseDeaths!.Length != count ? "causeDeaths"
                : null
            ) is
            { } field
        )
        {
            throw ProblemException.Invalid(
                field,
                $"{field} needs {count} values, for the table's ages {table.Ages.Ages}.",
                $"{field} necesita {count} valores, para las edades de la tabla: {table.Ages.Ages}."
            );
        }

        var deleted = CauseDeletion.Apply(
            table.WithRadix(request.RadixOrDefault),
            request.Deaths.Values(),
            request.CauseDeaths.Values(),
            warnings
        );
        return work.Result(deleted, new("cause-deleted") { Table = origin }, warnings);
    }

    public static async Task<ComparisonResult> CompareAsync(ComparisonRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var first = await work.Tables.ResolveAsync("first", request.First!, request.Sex!.Value, warnings);
        var second = await work.Tables.ResolveAsync("second", request.Second!, request.Sex.Value, warnings);
        var found = Decomposition.Of(
            first.Table.WithRadix(LifeTable.DefaultRadix),
            second.Table.WithRadix(LifeTable.DefaultRadix),
            warnings
        );
        return new(found, new("arriaga") { First = first.Origin, Second = second.Origin }, work.Bodies(warnings));
    }

    public static async Task<OverlayResult> OverlayAsync(OverlayRequest request, Workspace work)
    {
        List<OverlayTable> results = [];
        foreach (var (i, entry) in request.Tables!.Index())
        {
            WarningLog warnings = [];
            var (table, origin) = await work.Tables.ResolveAsync(
                $"tables[{i}].table",
                entry!.Table!,
                request.Sex!.Value,
                warnings
            );
            results.Add(
                new(
                    work.Result(table.WithRadix(request.RadixOrDefault), new("overlay") { Table = origin }, warnings),
                    entry.Label!
                )
            );
        }
        return new([.. results], new("overlay"));
    }
}
