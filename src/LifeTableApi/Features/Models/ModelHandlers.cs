using LifeTableApi.Calculations;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Features.ModelFits;
using LifeTableApi.Features.Standards;
using LifeTableApi.Reference;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Models;

internal static class ModelHandlers
{
    public static LifeTableResult FromModel(FromModelRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var family = request.Family!.Value;
        var model = work.Catalog.Models.Build(
            family,
            request.Sex!.Value,
            request.Target(),
            request.Age?.Grid(),
            warnings
        );
        return work.Result(
            model.Table.WithRadix(request.RadixOrDefault),
            new("from-model")
            {
                Family = family,
                Level = ModelTables.IsCoaleDemeny(family) ? model.Parameter : request.Level,
                E0 = request.E0,
                Q0 = request.Q0,
                Q5 = request.Q5,
                AdultQ = request.AdultQ,
                Parameter = model.Parameter,
                AdultParameter = model.AdultParameter,
            },
            warnings
        );
    }

    public static async Task<LifeTableResult> FromStandardAsync(FromStandardRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var (standard, origin) = await work.Tables.ResolveAsync(
            "standard",
            request.Standard!,
            request.Sex!.Value,
            warnings
        );
        var system = new LogitSystem(standard);
        var (alpha, beta, error) = request.Observed is { } observed
            ? system.Fit(
                observed.Age.Grid().Ages,
                observed.Lx.Values(observed.RadixOf(request)),
                request.Beta,
                warnings
            )
            : (
                request.Alpha ?? system.AlphaFor(request.E0!.Value, request.Beta ?? 1, request.Q0),
                request.Beta ?? 1,
                0
            );

        var table = system.Table(alpha, beta, request.Q0);
        if (request.Age is not null)
            table = Regrouping.Onto(table, request.Age.Grid(), warnings);
        return work.Result(
            table.WithRadix(request.RadixOrDefault),
            new("from-standard")
            {
                Standard = origin,
                Alpha = alpha,
                Beta = beta,
                E0 = request.E0,
                Q0 = request.Q0,
                RmsError = request.Observed is null ? null : error,
            },
            warnings
        );
    }

    public static async Task<ModelFitResult> FitAsync(ModelFitRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var (table, origin) = await work.Tables.ResolveAsync("table", request.Table!, request.Sex!.Value, warnings);
        var fits = work.Catalog.Models.Fit(table);
        var bodies = fits.Select(fit => new ModelFitBody(
                fit.Family,
                ModelTables.IsCoaleDemeny(fit.Family) ? fit.Parameter : null,
                fit.Parameter,
                fit.E0,
                fit.Error
            ))
            .ToArray();
        return new(table.Sex, bodies[0], bodies, new("model-fit") { Table = origin }, work.Bodies(warnings))
        {
            Given = table,
            Nearest = work.Catalog.Models.Build(fits[0].Family, table.Sex, new(E0: fits[0].E0), table.Ages, []).Table,
        };
    }
}
