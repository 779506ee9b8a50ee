using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Reading.Cells.Statistics;

/// <summary>A delimited format whose header gives its columns' roles.</summary>
internal interface ICodedLayout
{
    /// <summary>The columns before the value. One that is left blank has no name.</summary>
    IReadOnlyList<CodedColumn> Columns { get; }

    /// <summary>What to head the values by when no column says what they are.</summary>
    string HeadingOf(Row firstLine);

    /// <summary>One line's observations, each with its value last.</summary>
    IEnumerable<Cell[]> Observations(Row line);
}

internal sealed record CodedColumn(string Id, string Name);

/// <summary>
/// Gives SDMX-CSV or Eurostat's TSV as a long sheet. A measure or a unit that is the same throughout heads the values.
/// </summary>
/// <param name="lines">The file as plain text.</param>
internal sealed class CodedSource(TextSource lines, ICodedLayout layout) : ICellSource
{
    private Cell[]? header;
    private bool keepsValueId;
    private int[] movedToHeading = [];

    /// <summary>Null for other text.</summary>
    public static CodedSource? Recognise(TextFile file, ReadOptions options)
    {
        if (EurostatLayout.Recognises(file.Sample))
            return Of(file, separator: '\t', header => new EurostatLayout(header));

        if (SdmxLayout.SeparatorOf(file.Sample) is not { } separator)
            return null;

        var source = Of(file, separator, header => new SdmxLayout(header));

        // An option may name the values by their heading in the file.
        var named = options.Columns.Values.SelectMany(names => names);
        source.keepsValueId = named.Contains(SdmxLayout.ValueId, StringComparer.OrdinalIgnoreCase);
        return source;
    }

    public IEnumerable<Sheet> Sheets(Stream stream)
    {
        header ??= ReadHeader(lines.Sheets(stream).Single());

        stream.Position = 0;
        var sheet = lines.Sheets(stream).Single();
        yield return sheet with
        {
            Rows = Rows(sheet, header),
            Skimmer = null,
        };
    }

    private static CodedSource Of(TextFile file, char separator, Func<Row, ICodedLayout> layoutOf)
    {
        var text = new TextLayout(separator);
        var header = TextRows.OfSample(file.WholeLines, text).First();
        return new CodedSource(new TextSource(file, text), layoutOf(header));
    }

    private IEnumerable<Row> Rows(Sheet sheet, Cell[] headings)
    {
        var number = 1;
        yield return new Row(number, headings);

        foreach (var cells in sheet.Rows.Skip(1).SelectMany(layout.Observations))
        {
            foreach (var column in movedToHeading)
                cells[column] = Cell.Empty;

            number++;
            yield return new Row(number, cells);
        }
    }

    private Cell[] ReadHeader(Sheet sheet)
    {
        var measures = PlacesOf(CodedColumns.IsMeasure);
        var units = PlacesOf(CodedColumns.IsUnit);
        List<int> constant = [.. measures, .. units];

        Cell[]? first = null;
        var heading = Cube.PlainHeading;
        foreach (var line in sheet.Rows.Skip(1))
        {
            var cells = layout.Observations(line).First();
            if (first is null)
                heading = layout.HeadingOf(line);

            first ??= cells;
            constant.RemoveAll(column => cells[column].Text != first[column].Text);
            if (constant.Count == 0)
                break;
        }

        if (first is not null)
        {
            var isMeasureConstant = measures.TrueForAll(constant.Contains);
            if (measures.Count > 0)
                heading = isMeasureConstant ? Joined(first, measures) : Cube.PlainHeading;

            heading = Cube.WithUnit(heading, Joined(first, units.FindAll(constant.Contains)));
            movedToHeading = [.. constant.Where(column => isMeasureConstant || units.Contains(column))];
        }

        var names = layout.Columns.Select((column, place) => movedToHeading.Contains(place) ? "" : column.Name);
        return [.. names.Select(name => new Cell(name)), new Cell(keepsValueId ? SdmxLayout.ValueId : heading)];
    }

    private List<int> PlacesOf(Func<string, bool> hasRole) =>
        [.. Enumerable.Range(0, layout.Columns.Count).Where(place => hasRole(layout.Columns[place].Id))];

    private static string Joined(Cell[] cells, List<int> columns) =>
        string.Join(", ", columns.Select(column => cells[column].Text));
}
