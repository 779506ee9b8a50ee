using LifeTableApi.Calculations;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading;
using LifeTableApi.Problems;
using LifeTableApi.Requests;
using LifeTableApi.Results;

namespace LifeTableApi.Batches;

/// <summary>One table from a file. It becomes an ordinary request, and any fault in it is traced back to its cell.</summary>
internal sealed class FileItem : BatchItem
{
    private readonly RequestBody template;
    private readonly TablePair tables;
    private readonly (Measure First, Measure Second)? pair;

    /// <param name="pair">The two measures, where the route needs two tables.</param>
    public FileItem(
        RequestBody template,
        TablePair tables,
        IReadOnlyList<KeyValuePair<string, string>> key,
        (Measure, Measure)? pair
    ) =>
        (this.template, this.tables, this.pair, Key, Sex) = (
            template,
            tables,
            pair,
            new(key),
            (tables.First ?? tables.Second)!.Sex
        );

    public override int Size => 1000;

    public override async ValueTask<ResultBody> RunAsync(Operation operation, Workspace work)
    {
        var reading = new FileRequest(work.Catalog.Builder);
        var request = pair is { } measures ? PairedRequest(reading, measures) : reading.From(template, tables.First!);
        ResultBody result;
        try
        {
            result = await operation.RunAsync(request, [], work);
        }
        catch (ProblemException invalid) when (invalid.Faults.Count > 0)
        {
            var located = invalid.Faults.Select(fault => (fault, Cell: reading.CellOf(fault.Path))).ToList();
            throw ProblemException.Invalid(
                located.ConvertAll(one =>
                    one.Cell is null
                        ? one.fault
                        : one.fault with
                        {
                            Message = new(
                                $"Cell {one.Cell}: {one.fault.Message}",
                                $"Celda {one.Cell}: {one.fault.Message}"
                            ),
                        }
                ),
                [.. located.Select(one => one.Cell).OfType<string>()],
                tables.First!.Sheet
            );
        }

        result.Read = tables.Second is null
            ? [Describe(tables.First!, reading)]
            : [Describe(tables.First!, reading), Describe(tables.Second, reading)];
        return reading.Warnings.Count == 0
            ? result
            : result with
            {
                Warnings = [.. work.Bodies(reading.Warnings), .. result.Warnings],
            };
    }

    private static ReadReport Describe(RawTable table, FileRequest reading)
    {
        Dictionary<string, string> columns = new()
        {
            ["age"] = table.AgeColumn,
            [ReadOptions.NameOf(table.Measure)] = table.ValueColumn,
        };
        if (reading.UsedAx && table.AxColumn is { } ax)
            columns["ax"] = ax;
        return new(table.Sheet, table.FirstRow, table.LastRow, columns);
    }

    private RequestBody PairedRequest(FileRequest reading, (Measure First, Measure Second) measures)
    {
        if (tables is { First: { } first, Second: { } second })
        {
            if (tables.IsReused)
            {
                reading.Warnings.Add(
                    WarningCode.PopulationReused,
                    null,
                    $"The population in column '{second.ValueColumn}' from row {second.FirstRow} also serves an earlier table, because its file lacks a key that tells them apart.",
                    $"La población de la columna '{second.ValueColumn}' desde la fila {second.FirstRow} sirve también a una tabla anterior, porque a su archivo le falta una clave que las distinga."
                );
            }
            return reading.From(template, first, second);
        }

        var (lone, missing) = (
            tables.First ?? tables.Second!,
            ReadOptions.NameOf(tables.First is null ? measures.First : measures.Second)
        );
        throw new FileFaultException(
            FileFaultCode.UnpairedTable,
            $"No {missing} has the sex and keys of the {ReadOptions.NameOf(lone.Measure)} in column '{lone.ValueColumn}', rows {lone.FirstRow} to {lone.LastRow}.",
            $"Ninguna tabla de {missing} tiene el sexo y las claves de la de {ReadOptions.NameOf(lone.Measure)} en la columna '{lone.ValueColumn}', filas {lone.FirstRow} a {lone.LastRow}."
        )
        {
            Sheet = lone.Sheet,
        };
    }
}
