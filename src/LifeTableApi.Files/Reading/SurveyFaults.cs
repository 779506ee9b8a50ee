using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Layout;

namespace LifeTableApi.Files.Reading;

/// <summary>Explains why a file as a whole can't be read, and which option settles it.</summary>
internal sealed class SurveyFaults(Measure measure, ReadOptions options)
{
    private readonly HashSet<string> unmatchedNames =
    [
        .. options.KeyColumns ?? [],
        .. options.Columns.GetValueOrDefault(measure, []),
        .. options.Columns.GetValueOrDefault(Measure.Ax, []),
    ];
    private readonly string name = ReadOptions.NameOf(measure);
    private Block? first;
    private (Run Run, ColumnSet Set)? sexless;

    /// <summary>A table labelled only "Total", which stands for both sexes.</summary>
    public bool SawTotal { get; set; }

    public void See(Block block)
    {
        first ??= block;
        if (unmatchedNames.Count > 0)
            unmatchedNames.RemoveWhere(block.Roles.Has);
    }

    public void SeeSexless(Run run, ColumnSet set) => sexless ??= (run, set);

    public void Throw(SheetRuns runs, bool foundTables, IReadOnlyCollection<Sex> statedSexes, long scatteredRows)
    {
        if (first is null)
            throw NoAges(runs);
        if (!foundTables || unmatchedNames.Count > 0)
            throw NoValues(first);
        if (
            sexless is var (run, set)
            && statedSexes.Count == 0
            && (options.Sex is null || run.Block.Roles.SexColumn is not null)
        )
        {
            throw NoSex(run, set);
        }
        if (
            options.Sex is { } only
            && !(only == Sex.Both && SawTotal)
            && sexless is null
            && statedSexes.Count > 0
            && !statedSexes.Contains(only)
        )
        {
            throw new FileFaultException(
                FileFaultCode.AmbiguousFile,
                $"sex={only} was asked for, but the file's tables are for: {statedSexes}. Leave sex out to take the file's word.",
                $"Se pidió sex={only}, pero las tablas del archivo son de: {statedSexes}. Omita sex para usar lo que dice el archivo."
            );
        }
        if (scatteredRows > FileLimits.UnsortedRows)
        {
            throw new FileFaultException(
                FileFaultCode.FileTooLarge,
                $"The file has {scatteredRows} rows, and its tables are not each in one piece. Above {FileLimits.UnsortedRows} rows, sort it by its keys and then by age.",
                $"El archivo tiene {scatteredRows} filas, y sus tablas están entremezcladas. Con más de {FileLimits.UnsortedRows} filas, ordénelo por sus claves y luego por edad."
            );
        }
    }

    private static FileFaultException NoAges(SheetRuns runs)
    {
        if (runs.FirstRow is not { } row)
            return new(FileFaultCode.UnreadableFile, $"The file is empty.", $"El archivo está vacío.");
        var shown = row.Texts.Take(6).Select(text => $"'{(text.Length > 40 ? text[..40] + "…" : text)}'").ToArray();
        return new(
            FileFaultCode.UnreadableFile,
            $"No column of ages with numbers beside it was found. Row {row.Number}, from column A, reads {shown}. Ages must run down one column: name it with column.age=A, or set separator.",
            $"No se halló una columna de edades con números al lado. La fila {row.Number}, desde la columna A, dice {shown}. Las edades deben ir hacia abajo en una columna: indíquela con column.age=A, o fije separator."
        )
        {
            Sheet = runs.Sheets[0],
            Cells = [CellNames.Of(0, row)],
        };
    }

    private FileFaultException NoValues(Block block)
    {
        var columns = block
            .Roles.KeyColumns.Concat(block.Roles.Values.Select(column => column.Index))
            .Order()
            .Take(30)
            .Select(c => $"'{block.Roles.Describe(c)}'")
            .ToArray();
        var example = CellNames.Letter(block.Roles.Values.FirstOrDefault()?.Index ?? block.Profile.AgeColumn + 1);
        Text why =
            unmatchedNames.Count > 0
                ? new($"No column is called {unmatchedNames}.", $"Ninguna columna se llama {unmatchedNames}.")
            : block.Titles.MeasureLine is { } title
                ? new(
                    $"No column is known to hold {name}; the title says '{title.Text}'.",
                    $"No consta que alguna columna tenga {name}; el título dice '{title.Text}'."
                )
            : new($"No column is known to hold {name}.", $"No consta que alguna columna tenga {name}.");
        return new(
            FileFaultCode.AmbiguousFile,
            $"{why} Beside the ages in '{block.Roles.AgeDescription}' are: {columns}. Use the route for what the file holds, or name the columns, as in column.{name}={example}.",
            $"{why} Junto a las edades de '{block.Roles.AgeDescription}' están: {columns}. Use la ruta que corresponde al archivo, o indique las columnas, como en column.{name}={example}."
        )
        {
            Sheet = block.Sheet.Name,
        };
    }

    private static FileFaultException NoSex(Run run, ColumnSet set) =>
        run.Block.Roles.SexColumn is { } column
            ? new(
                FileFaultCode.AmbiguousFile,
                $"Column '{run.Block.Roles.Describe(column)}' gives sex as {run.Block.Profile[column].Values.Take(5)}, which could mean either. Say what the codes mean, as in sexCodes=1:male,2:female.",
                $"La columna '{run.Block.Roles.Describe(column)}' da el sexo como {run.Block.Profile[column].Values.Take(5)}, que es ambiguo. Indique qué significan los códigos, como en sexCodes=1:male,2:female."
            )
            {
                Sheet = run.Block.Sheet.Name,
                Cells = [CellNames.Of(column, run.Rows[0].Row)],
            }
            : new(
                FileFaultCode.AmbiguousFile,
                $"Nothing says which sex column '{set.Values.Description}' is for. Add sex=male, sex=female or sex=both.",
                $"Nada indica de qué sexo es la columna '{set.Values.Description}'. Añada sex=male, sex=female o sex=both."
            )
            {
                Sheet = run.Block.Sheet.Name,
            };
}
