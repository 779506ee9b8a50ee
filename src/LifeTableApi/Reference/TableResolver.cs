using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Storage;

namespace LifeTableApi.Reference;

/// <summary>
/// Turns table references into tables, for one request. A whole batch sees one version of each stored table.
/// </summary>
internal sealed class TableResolver(Catalog catalog, CancellationToken cancellation)
{
    private readonly StoredTableLookup stored = new(catalog, cancellation);

    /// <param name="field">Names the table in warnings and errors.</param>
    public async Task<ResolvedTable> ResolveAsync(string field, TableReference reference, Sex sex, WarningLog warnings)
    {
        try
        {
            WarningLog ownWarnings = [];
            var resolved = await AsGivenAsync(reference, sex, ownWarnings);

            // A model is already matched to its e0.
            if (reference is { Family: null, E0: { } e0 })
                resolved = ShiftedTo(e0, resolved);

            warnings.AddAbout(field, ownWarnings);
            return resolved with { Origin = resolved.Origin with { E0 = resolved.Table.E0 } };
        }
        catch (NoAnswerException fault)
        {
            throw fault.About(field);
        }
    }

    /// <summary>Brass's logit system, with a slope of 1.</summary>
    private static ResolvedTable ShiftedTo(double e0, ResolvedTable standard)
    {
        var system = new LogitSystem(standard.Table);
        var alpha = system.AlphaFor(e0);
        return new ResolvedTable(system.Table(alpha), standard.Origin with { Alpha = alpha });
    }

    private async ValueTask<ResolvedTable> AsGivenAsync(TableReference reference, Sex sex, WarningLog warnings)
    {
        if (reference.Family is { } family)
            return Model(family, reference.Target(), sex, warnings);
        if (reference.Stored is { } name)
            return await StoredAsync(name, reference.Version, sex, warnings);
        return TableFromColumns.Build(reference, sex, catalog.Builder, warnings);
    }

    private ResolvedTable Model(ModelFamily family, ModelTarget target, Sex sex, WarningLog warnings)
    {
        var model = catalog.Models.Build(family, sex, target, ages: null, warnings);
        return new ResolvedTable(model.Table, new TableOrigin { Family = family, Parameter = model.Parameter });
    }

    private async Task<ResolvedTable> StoredAsync(string name, int? version, Sex sex, WarningLog warnings)
    {
        // Brass's standard is one table for any population.
        var storedSex = name == BuiltInData.Brass ? Sex.Both : sex;
        if (await stored.FindAsync(name, storedSex, version) is { } row)
        {
            var origin = new TableOrigin { Stored = name, Version = row.Version };
            return new ResolvedTable(row.ToTable().WithSex(sex), origin);
        }

        var combined = sex == Sex.Both ? await CombinedAsync(name, version, warnings) : null;
        return combined
            ?? throw new NoAnswerException(NoAnswerCode.UnknownTable, TableNames.NotStored(name, sex, version));
    }

    /// <summary>Both sexes together; null unless each is stored.</summary>
    private async Task<ResolvedTable?> CombinedAsync(string name, int? version, WarningLog warnings)
    {
        if (await stored.FindAsync(name, Sex.Male, version) is not { } male)
            return null;
        if (await stored.FindAsync(name, Sex.Female, version) is not { } female)
            return null;

        warnings.Add(WarningCode.SexesCombined, age: null, new ReferenceMessages.SexesCombined(name));
        var origin = new TableOrigin
        {
            Stored = name,
            Version = male.Version,
            FemaleVersion = female.Version,
        };
        return new ResolvedTable(SexPair.Combine(male.ToTable(), female.ToTable()), origin);
    }
}
