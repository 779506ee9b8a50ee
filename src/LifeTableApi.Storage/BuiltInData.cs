using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;
using Microsoft.EntityFrameworkCore;

namespace LifeTableApi.Storage;

/// <summary>The reference rows that every database starts with. They never change, so the service reads them once.</summary>
public sealed record BuiltInData(
    ModelCoefficients Coefficients,
    IReadOnlyList<TableVersion> Tables,
    IReadOnlyList<WestTable> WestTables
)
{
    public const string Celade = "celade-1982",
        Brass = "brass-general";

    public static BuiltInData Published()
    {
        var models = new ModelTables(PublishedFigures.Coefficients);
        Sex[] sexes = [Sex.Male, Sex.Female];
        return new(
            PublishedFigures.Coefficients,
            [
                .. sexes.Select(sex =>
                    Named(Celade, PublishedFigures.Celade1982(sex), "Pujol (CELADE, 1982), tables 1 and 2")
                ),
                Named(
                    Brass,
                    PublishedFigures.BrassGeneral(),
                    "Brass's general standard, in the United Nations' Manual X"
                ),
            ],
            [
                .. sexes.SelectMany(sex =>
                    Enumerable
                        .Range(1, 25)
                        .Select(level =>
                        {
                            var row = new WestTable { Sex = sex, Level = level };
                            row.Hold(models.Build(ModelFamily.West, sex, new(Level: level), null, []).Table);
                            return row;
                        })
                ),
            ]
        );
    }

    internal static async Task<BuiltInData> ReadAsync(LifeTablesContext context, CancellationToken cancellation) =>
        new(
            new(
                await context.WestFactors.ToListAsync(cancellation),
                await context.CoaleDemenyLevels.ToListAsync(cancellation),
                await context.CoaleDemenyRegressions.ToListAsync(cancellation),
                await context.UnPatterns.ToListAsync(cancellation),
                await context.LogQuadraticTerms.ToListAsync(cancellation)
            ),
            await context.TableVersions.Where(row => row.BuiltIn).ToListAsync(cancellation),
            await context.WestTables.ToListAsync(cancellation)
        );

    /// <summary>In one transaction: a database has all of it or none.</summary>
    internal Task WriteAsync(LifeTablesContext context, CancellationToken cancellation)
    {
        context.AddRange([
            .. Coefficients.WestFactors,
            .. Coefficients.CoaleDemenyLevels,
            .. Coefficients.CoaleDemenyRegressions,
            .. Coefficients.UnPatterns,
            .. Coefficients.LogQuadraticTerms,
            .. Tables,
            .. WestTables,
        ]);
        return context.SaveChangesAsync(cancellation);
    }

    private static TableVersion Named(string name, LifeTable table, string source)
    {
        var row = new TableVersion
        {
            Name = name,
            Sex = table.Sex,
            Version = 1,
            BuiltIn = true,
            Source = source,
            WrittenAt = DateTime.UtcNow,
        };
        row.Hold(table);
        return row;
    }
}
