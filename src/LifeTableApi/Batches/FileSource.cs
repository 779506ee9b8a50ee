using LifeTableApi.Calculations;
using LifeTableApi.Features.Construction;
using LifeTableApi.Features.Inversion;
using LifeTableApi.Features.Inversion.Censuses;
using LifeTableApi.Features.LimitProjections;
using LifeTableApi.Features.ModelFits;
using LifeTableApi.Features.Regroup;
using LifeTableApi.Files.Reading;
using LifeTableApi.Problems;
using LifeTableApi.Uploads;

namespace LifeTableApi.Batches;

/// <summary>A batch of the tables in one file, or in a pair of files.</summary>
internal static class FileSource
{
    private static readonly string[] FieldsFromFiles =
    [
        "mx",
        "qx",
        "lx",
        "nLx",
        "deaths",
        "population",
        "survivalRatios",
        "initial",
        "table",
        "first.population",
        "second.population",
    ];

    public static BatchSource Open(Upload upload, Operation operation, BatchQuery query, CancellationToken cancellation)
    {
        var template = query.Template;
        CheckOptions(operation, query);
        return template switch
        {
            FromRatesRequest => Single(Measure.Mx),
            FromProbabilitiesRequest => Single(Measure.Qx),
            FromSurvivorsRequest => Single(Measure.Lx),
            FromRatiosRequest => Single(Measure.Ratios),
            FromPersonYearsRequest => Single(Measure.PersonYears),
            FromCountsRequest => Pair(Measure.Deaths, Measure.Population),
            FromCensusesRequest => Pair(Measure.First, Measure.Second),
            ProjectionRequest or RegroupRequest or ModelFitRequest => WholeTables(),
            _ => throw new ProblemException(
                ProblemCode.UnsupportedMediaType,
                $"{operation.Name} takes a batch as NDJSON only: one JSON request a line.",
                $"{operation.Name} solo recibe lotes en NDJSON: una solicitud JSON por línea."
            ),
        };

        DataFile File(Spool spool, Measure measure, bool holdsOnlyThis) =>
            new(spool.OpenRead, measure, holdsOnlyThis, query.Reading(measure), cancellation);

        BatchSource Single(Measure measure, bool holdsOnlyThis = true)
        {
            var file = File(upload.OnlyPart(), measure, holdsOnlyThis);
            return new(file.Tables().Select(table => new FileItem(template, new(table, null), table.Key, null)), () =>
                file.KeyNames
            );
        }

        // Any column that gives a whole table will do, so long as the file names it.
        BatchSource WholeTables()
        {
            Measure[] measures = [Measure.Lx, Measure.Qx, Measure.Mx];
            foreach (var measure in measures.Where(query.Reading(Measure.Lx).Columns.ContainsKey))
                return Single(measure);
            foreach (var measure in measures[..^1])
            {
                try
                {
                    return Single(measure, holdsOnlyThis: false);
                }
                catch (FileFaultException fault) when (fault.Code == FileFaultCode.AmbiguousFile)
                {
                    // Not there, or not usable: the last measure's error will list the columns.
                }
            }
            return Single(Measure.Mx, holdsOnlyThis: false);
        }

        BatchSource Pair(Measure first, Measure second)
        {
            DataFile Part(Measure measure) =>
                upload.IsOneFile
                    ? File(
                        upload.OnlyPart(),
                        measure,
                        holdsOnlyThis: query.Reading(first).Sheet != query.Reading(second).Sheet
                    )
                    : Named(measure, () =>
                        File(upload.Part(ReadOptions.NameOf(measure)), measure, holdsOnlyThis: true)
                    );
            var pair = new FilePair(Part(first), Part(second));
            return new(
                pair.Pairs().Select(tables => new FileItem(template, tables, pair.KeyOf(tables), (first, second))),
                () => pair.KeyNames
            );
        }
    }

    /// <summary>Says which of two inputs a fault is in.</summary>
    public static T Named<T>(Measure measure, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (FileFaultException fault)
        {
            var name = ReadOptions.NameOf(measure);
            throw new FileFaultException(fault.Code, $"{name}: {fault.Reason}", $"{name}: {fault.Reason}")
            {
                Sheet = fault.Sheet,
                Cells = fault.Cells,
            };
        }
    }

    /// <summary>An option that would fail every table fails the request instead.</summary>
    private static void CheckOptions(Operation operation, BatchQuery query)
    {
        bool ComesFromFile(string field) =>
            (field == "age" && query.Template is not RegroupRequest)
            || FieldsFromFiles.Any(name => field == name || field.StartsWith(name + ".", StringComparison.Ordinal));
        List<Fault> faults =
        [
            .. query
                .Fields.Where(ComesFromFile)
                .Select(field => new Fault(
                    field,
                    new(
                        $"{field} is read from the file, so it can't be in the query. To name a column, use column.{field}.",
                        $"{field} se lee del archivo, así que no puede ir en la URL. Para indicar una columna, use column.{field}."
                    )
                )),
        ];

        faults.AddRange(
            operation
                .FaultsOf(query.Template)
                .Where(fault => fault.Path is not ("sex" or "first" or "second") && !ComesFromFile(fault.Path))
        );
        if (faults.Count > 0)
            throw ProblemException.Invalid(faults);
    }
}
