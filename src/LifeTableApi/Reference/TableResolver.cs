using System.Collections.Concurrent;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Storage;
using LifeTableApi.Validation;

namespace LifeTableApi.Reference;

/// <summary>Turns table references into tables, for one request. A whole batch sees one version of each stored table.</summary>
internal sealed class TableResolver(Catalog catalog, CancellationToken cancellation)
{
    private const int MostRemembered = 10_000;

    private readonly ConcurrentDictionary<(string, Sex, int?), Task<TableVersion?>> stored = new();

    /// <param name="field">Names the table in warnings and errors.</param>
    public async Task<(LifeTable Table, TableOrigin Origin)> ResolveAsync(
        string field,
        TableReference reference,
        Sex sex,
        WarningLog warnings
    )
    {
        WarningLog own = [];
        try
        {
            var (table, origin) =
                reference.Family is { } family ? Model(family, reference, sex, own)
                : reference.Stored is { } name ? await StoredAsync(name, reference.Version, sex, own)
                : FromColumns(reference, sex, own);
            if (reference is { Family: null, E0: { } e0 })
            {
                var system = new LogitSystem(table);
                var alpha = system.AlphaFor(e0);
                (table, origin) = (system.Table(alpha), origin with { Alpha = alpha });
            }
            warnings.AddAbout(field, own);
            return (table, origin with { E0 = table.E0 });
        }
        catch (NoAnswerException fault)
        {
            throw fault.About(field);
        }
    }

    /// <summary>Survivors keep the radix that they were given on.</summary>
    public (LifeTable Table, TableOrigin Origin) FromColumns(TableInput input, Sex sex, WarningLog warnings)
    {
        var ages = input.Age.Grid();
        var fromRates = (input.Lx ?? input.Qx) is null;
        var options = new TableOptions
        {
            Ax = input.Ax,
            Radix = input.Lx?[0] ?? LifeTable.DefaultRadix,
            OpenEx = input.Ax?[^1]
                ?? (input.Mx is [.., > 0 and var rate] ? (fromRates ? null : 1 / rate) : input.Ex?[^1]),
        };
        var (table, from) =
            input.Lx is not null
                ? (catalog.Builder.FromSurvivors(sex, ages, input.Lx.Values(), options, warnings), "lx")
            : input.Qx is not null
                ? (catalog.Builder.FromProbabilities(sex, ages, input.Qx.Values(), options, warnings), "qx")
            : (catalog.Builder.FromRates(sex, ages, input.Mx.Values(), options, warnings), "mx");
        WarnOfDisagreement("qx", input.Qx, table.Qx, from, ages, warnings);
        if (!fromRates)
            WarnOfDisagreement("mx", input.Mx, table.Mx, from, ages, warnings);
        return (table, new() { From = from });
    }

    /// <summary>Someone who edits one column of a result expects it to count. The margin passes the rounding of a printed table.</summary>
    private static void WarnOfDisagreement(
        string name,
        double?[]? given,
        IReadOnlyList<double> built,
        string from,
        AgeGrid ages,
        WarningLog warnings
    )
    {
        for (var i = 0; i < given?.Length; i++)
        {
            if (!(Math.Abs(given[i]!.Value - built[i]) > 3e-5 + 0.01 * built[i]))
                continue;
            warnings.Add(
                WarningCode.ColumnsDisagree,
                ages[i],
                $"The table was built from {from}, which gives {name} = {built[i]:G5} at age {ages[i]}, not the {given[i]} sent. Send only the column that should count.",
                $"La tabla se construyó con {from}, que da {name} = {built[i]:G5} a la edad {ages[i]}, y no el {given[i]} enviado. Envíe solo la columna que deba contar."
            );
            return;
        }
    }

    private (LifeTable, TableOrigin) Model(ModelFamily family, TableReference reference, Sex sex, WarningLog warnings)
    {
        var model = catalog.Models.Build(family, sex, reference.Target(), null, warnings);
        return (model.Table, new() { Family = family, Parameter = model.Parameter });
    }

    private async Task<(LifeTable, TableOrigin)> StoredAsync(string name, int? version, Sex sex, WarningLog warnings)
    {
        // Brass's standard is one table for any population.
        if (await FindAsync(name, name == BuiltInData.Brass ? Sex.Both : sex, version) is { } row)
            return (row.ToTable().WithSex(sex), new() { Stored = name, Version = row.Version });

        if (
            sex == Sex.Both
            && await FindAsync(name, Sex.Male, version) is { } male
            && await FindAsync(name, Sex.Female, version) is { } female
        )
        {
            warnings.Add(
                WarningCode.SexesCombined,
                null,
                $"{name} is stored by sex. Its male and female tables were combined, with 105 boys born for 100 girls.",
                $"{name} está guardada por sexo. Se combinaron sus tablas masculina y femenina, con 105 niños por cada 100 niñas."
            );
            return (
                SexPair.Combine(male.ToTable(), female.ToTable()),
                new()
                {
                    Stored = name,
                    Version = male.Version,
                    FemaleVersion = female.Version,
                }
            );
        }
        throw new NoAnswerException(
            NoAnswerCode.UnknownTable,
            $"{Missing(name, sex, version)}",
            $"{Missing(name, sex, version)}"
        );
    }

    public static Text Missing(string name, Sex sex, int? version) =>
        version is null
            ? new(
                $"No table '{name}' is stored for sex {sex}. GET /api/v1/reference/tables lists those that are.",
                $"No hay una tabla '{name}' guardada para el sexo {sex}. GET /api/v1/reference/tables muestra las que hay."
            )
            : new(
                $"The table '{name}' has no version {version} for sex {sex}.",
                $"La tabla '{name}' no tiene la versión {version} para el sexo {sex}."
            );

    private Task<TableVersion?> FindAsync(string name, Sex sex, int? version)
    {
        if (stored.Count > MostRemembered)
            stored.Clear();
        return stored.GetOrAdd((name, sex, version), _ => catalog.FindAsync(name, sex, version, cancellation));
    }
}
