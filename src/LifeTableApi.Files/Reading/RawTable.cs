using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Layout;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading;

/// <summary>One table's cells, found but not yet read. Reading is the costly part, and is safe on any thread.</summary>
public sealed class RawTable
{
    private readonly Run run;
    private readonly ColumnSet set;
    private readonly Heading? measureHeading;
    private readonly ReadOptions options;
    private readonly IReadOnlyList<Warning> fileWarnings;

    internal RawTable(
        Run run,
        ColumnSet set,
        Measure measure,
        Sex? sex,
        IReadOnlyList<KeyValuePair<string, string>> key,
        Heading? measureHeading,
        ReadOptions options,
        IReadOnlyList<Warning> fileWarnings
    ) =>
        (this.run, this.set, Measure, Sex, Key, this.measureHeading, this.options, this.fileWarnings) = (
            run,
            set,
            measure,
            sex,
            key,
            measureHeading,
            options,
            fileWarnings
        );

    public Measure Measure { get; }

    /// <summary>Null if neither the file nor the user gave it.</summary>
    public Sex? Sex { get; }

    public IReadOnlyList<KeyValuePair<string, string>> Key { get; }

    public string? Sheet => run.Block.Sheet.Name;

    public int FirstRow => run.Rows[0].Row.Number;

    public int LastRow => run.Rows[^1].Row.Number;

    /// <summary>The letter and heading of the column of ages.</summary>
    public string AgeColumn => run.Block.Roles.AgeDescription;

    public string ValueColumn => set.Values.Description;

    public string? AxColumn => set.Ax?.Description;

    /// <summary>The unit that the nearest heading or title gives to rates and probabilities.</summary>
    public double? Per => set.Values.Per ?? measureHeading?.Per ?? run.Block.Titles.Per;

    private bool IsCount => Measure is Measure.Deaths or Measure.Population or Measure.First or Measure.Second;

    private bool InThousands =>
        IsCount && (set.Values.InThousands || (run.Block.Titles.InThousands && Measure != Measure.Deaths));

    public AgeSeries Read(WarningLog warnings)
    {
        warnings.AddRange(fileWarnings);
        WarnOfEncoding(warnings);
        var rows = new AgeTiling(run.Block, set.Width, warnings).Arrange(run.Rows);
        var (values, ax) = (new double?[rows.Count], set.Ax is null ? null : new double?[rows.Count]);
        for (var i = 0; i < rows.Count; i++)
        {
            values[i] = Number(rows[i].Row, set.Values, warnings);
            if (ax is not null)
                ax[i] = Number(rows[i].Row, set.Ax!, warnings);
        }

        var series = new AgeSeries(
            Sheet,
            set.Values.Index,
            set.Ax?.Index,
            run.Block.Profile.AgeColumn,
            rows,
            values,
            ax
        );
        if (rows.Count < run.Rows.Count)
            ReadOtherRows(series, rows, warnings);
        return series;
    }

    private void ReadOtherRows(AgeSeries series, List<AgeRow> rows, WarningLog warnings)
    {
        List<string> ignored = [];
        foreach (
            var (row, label) in run.Rows.Where(row =>
                row.Label.Kind != AgeKind.Age && row.Row[set.Values.Index].IsNumber
            )
        )
        {
            var value = Number(row, set.Values, warnings)!.Value;
            if (label.Kind == AgeKind.Unknown && Measure is Measure.Deaths or Measure.Population && IsCount)
                series.UnknownAge += value;
            else if (label.Kind == AgeKind.Birth && Measure == Measure.Ratios && series.Birth is null)
                series.Birth = (value, CellNames.Of(set.Values.Index, row));
            else if (label.Kind == AgeKind.None && rows.Count > 0 && MayBeLostGroup(row, rows))
                throw NoAge(row);
            else
                ignored.Add($"{CellNames.Of(set.Values.Index, row)} ('{row[run.Block.Profile.AgeColumn].Text}')");
        }
        if (ignored.Count == 0)
            return;
        warnings.Add(
            WarningCode.RowsIgnored,
            null,
            $"These numbers stand beside no age group, and were left out: {ignored.Take(10)}.",
            $"Estos números no están junto a un grupo de edad, y se omitieron: {ignored.Take(10)}."
        );
    }

    /// <summary>A gap in mid-table shows by itself. At either end, only a row that wasn't understood shows it.</summary>
    private bool MayBeLostGroup(Row row, List<AgeRow> rows) =>
        (row.Number < rows[0].Row.Number && rows[0].Label.Start > 0)
        || (
            row.Number == rows[^1].Row.Number + 1
            && !rows[^1].Label.IsOpen
            && row[run.Block.Profile.AgeColumn].Text.Any(char.IsAsciiDigit)
            && !row[run.Block.Profile.AgeColumn].Text.Contains("000")
        );

    private FileFaultException NoAge(Row row)
    {
        var (name, text) = (CellNames.Of(run.Block.Profile.AgeColumn, row), row[run.Block.Profile.AgeColumn].Text);
        return new(
            FileFaultCode.BadAges,
            $"{name} holds '{text}', which is not an age group, at an end of the table where one is missing. Write it like 0, 1-4 or 85+, or delete the row.",
            $"{name} contiene '{text}', que no es un grupo de edad, en un extremo de la tabla donde falta uno. Escríbalo como 0, 1-4 u 85+, o elimine la fila."
        )
        {
            Sheet = Sheet,
            Cells = [name],
        };
    }

    private double? Number(Row row, ValueColumn column, WarningLog warnings)
    {
        var cell = row[column.Index];
        if (cell.ReadNumber() is { } number)
        {
            return (
                    number.AmbiguousMark == '\0'
                        ? number.Value
                        : number.ValueWith(DecimalMark(number, row, column, warnings))
                ) * (InThousands && ReferenceEquals(column, set.Values) ? 1000 : 1);
        }
        if (Measure == Measure.Deaths && Numbers.IsDash(cell.Text) && ReferenceEquals(column, set.Values))
        {
            if (!warnings.Any(warning => warning.Code == WarningCode.DashReadAsZero))
            {
                warnings.Add(
                    WarningCode.DashReadAsZero,
                    null,
                    $"A dash, as in {CellNames.Of(column.Index, row)}, was read as no deaths.",
                    $"Un guion, como en {CellNames.Of(column.Index, row)}, se leyó como cero defunciones."
                );
            }
            return 0;
        }
        if (cell.IsMissing)
            return null;

        var (name, age) = (CellNames.Of(column.Index, row), row[run.Block.Profile.AgeColumn].Text);
        throw new FileFaultException(
            FileFaultCode.BadCell,
            $"{name}, at age '{age}', holds '{cell.Text[..Math.Min(60, cell.Text.Length)]}', which is not a number.",
            $"{name}, a la edad '{age}', contiene '{cell.Text[..Math.Min(60, cell.Text.Length)]}', que no es un número."
        )
        {
            Sheet = Sheet,
            Cells = [name],
        };
    }

    /// <summary>For a number like 1.234: the user's word, then the column's other numbers, then the sheet's, then what the measure can be.</summary>
    private char DecimalMark(WrittenNumber number, Row row, ValueColumn column, WarningLog warnings)
    {
        var profile = run.Block.Profile;
        if (
            (options.DecimalMark ?? (profile[column.Index].DecimalMarks is [var only] ? only : profile.DecimalMark)) is
            { } known
        )
        {
            return known;
        }

        var isWhole =
            ReferenceEquals(column, set.Values)
            && !InThousands
            && (IsCount || Measure is Measure.Lx or Measure.PersonYears || Per >= 10_000);
        var mark = isWhole == (number.AmbiguousMark == '.') ? ',' : '.';
        if (!warnings.Any(warning => warning.Code == WarningCode.DecimalMarkAssumed))
        {
            var (name, other) = (CellNames.Of(column.Index, row), mark == '.' ? "comma" : "point");
            warnings.Add(
                WarningCode.DecimalMarkAssumed,
                null,
                $"No number in the file shows its decimal mark. '{row[column.Index].Text}' in {name} was read as {number.ValueWith(mark)}. If that is wrong, add decimal={other}.",
                $"Ningún número del archivo revela su separador decimal. '{row[column.Index].Text}' en {name} se leyó como {number.ValueWith(mark)}. Si no es así, añada decimal={other}."
            );
        }
        return mark;
    }

    private void WarnOfEncoding(WarningLog warnings)
    {
        if (
            run.Block.Sheet.AssumedEncoding is not { } encoding
            || Key.All(pair => System.Text.Ascii.IsValid(pair.Value))
        )
        {
            return;
        }
        warnings.Add(
            WarningCode.EncodingAssumed,
            null,
            $"The file is not Unicode, and was read as {encoding}. If the key's accents look wrong, set encoding.",
            $"El archivo no es Unicode, y se leyó como {encoding}. Si los acentos de la clave se ven mal, fije encoding."
        );
    }
}
