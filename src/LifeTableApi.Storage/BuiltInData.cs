using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;
using Microsoft.EntityFrameworkCore;

namespace LifeTableApi.Storage;

/// <summary>The reference rows that every database starts with. They never change, so they are read once.</summary>
public sealed record BuiltInData(
    ModelCoefficients Coefficients,
    IReadOnlyList<TableVersion> Tables,
    IReadOnlyList<WestTable> WestTables
)
{
    /// <summary>The name of Pujol's limit tables, one for each sex.</summary>
    public const string Celade = "celade-1982";

    /// <summary>The name of Brass's general standard, one table for both sexes.</summary>
    public const string Brass = "brass-general";

    private const string CeladeSource = "Pujol (CELADE, 1982), tables 1 and 2";
    private const string BrassSource = "Brass's general standard, in the United Nations' Manual X";

    /// <summary>Coale, Demeny and Vaughan (1983) number their tables from 1 to 25.</summary>
    private const int WestLevels = 25;

    /// <summary>Made from the figures compiled into the domain library, with no database.</summary>
    public static BuiltInData Published()
    {
        TableVersion[] tables =
        [
            BuiltInTable(Celade, PublishedFigures.Celade1982(Sex.Male), CeladeSource),
            BuiltInTable(Celade, PublishedFigures.Celade1982(Sex.Female), CeladeSource),
            BuiltInTable(Brass, PublishedFigures.BrassGeneral(), BrassSource),
        ];

        var models = new ModelTables(PublishedFigures.Coefficients);
        WestTable[] westTables = [.. WestTablesOf(Sex.Male, models), .. WestTablesOf(Sex.Female, models)];

        return new BuiltInData(PublishedFigures.Coefficients, tables, westTables);
    }

    internal static async Task<BuiltInData> ReadAsync(LifeTablesContext context, CancellationToken cancellation)
    {
        var coefficients = new ModelCoefficients(
            await context.WestFactors.ToListAsync(cancellation),
            await context.CoaleDemenyLevels.ToListAsync(cancellation),
            await context.CoaleDemenyRegressions.ToListAsync(cancellation),
            await context.UnPatterns.ToListAsync(cancellation),
            await context.LogQuadraticTerms.ToListAsync(cancellation)
        );
        var tables = await context.TableVersions.Where(row => row.BuiltIn).ToListAsync(cancellation);
        var westTables = await context.WestTables.ToListAsync(cancellation);

        return new BuiltInData(coefficients, tables, westTables);
    }

    /// <summary>One row is proof of them all, since they are written together.</summary>
    internal static Task<bool> IsInAsync(LifeTablesContext context, CancellationToken cancellation) =>
        context.WestTables.AnyAsync(cancellation);

    /// <summary>In one transaction: a database has all of it or none.</summary>
    internal Task WriteAsync(LifeTablesContext context, CancellationToken cancellation)
    {
        context.AddRange(Coefficients.WestFactors);
        context.AddRange(Coefficients.CoaleDemenyLevels);
        context.AddRange(Coefficients.CoaleDemenyRegressions);
        context.AddRange(Coefficients.UnPatterns);
        context.AddRange(Coefficients.LogQuadraticTerms);
        context.AddRange(Tables);
        context.AddRange(WestTables);

        return context.SaveChangesAsync(cancellation);
    }

    private static TableVersion BuiltInTable(string name, LifeTable table, string source)
    {
        var row = new TableVersion
        {
            Name = name,
            Sex = table.Sex,
            Version = TableVersion.First,
            BuiltIn = true,
            Source = source,
            WrittenAt = DateTime.UtcNow,
        };
        row.CopyColumnsFrom(table);
        return row;
    }

    private static IEnumerable<WestTable> WestTablesOf(Sex sex, ModelTables models)
    {
        for (var level = 1; level <= WestLevels; level++)
        {
            var model = models.Build(ModelFamily.West, sex, new ModelTarget(Level: level), ages: null, warnings: []);
            var row = new WestTable { Sex = sex, Level = level };
            row.CopyColumnsFrom(model.Table);
            yield return row;
        }
    }
}
