using System.Text.RegularExpressions;

namespace LifeTableApi.Files.Reading.Cells.Statistics;

/// <summary>
/// SDMX-CSV 1 and 2, with codes, with "code: label" cells, or with a column of names after each of codes.
/// </summary>
internal sealed partial class SdmxLayout : ICodedLayout
{
    public const string ValueId = "OBS_VALUE";

    // Beyond this, a power of ten is a mistake.
    private const int LargestMultiplier = 15;

    // Attributes follow the value, but version 2 lets dimensions do so too.
    private static readonly string[] KeptAfterValue = ["TIME_PERIOD", "SEX", "AGE", "REF_AREA", "GEO", "FREQ"];

    private readonly List<string> ids;
    private readonly bool hasNameColumns;
    private readonly int valueColumn;
    private readonly int multiplierColumn;

    // Null for a blank. Columns keep their places, so that a cell's name is the same as in the file.
    private readonly int?[] kept;

    public SdmxLayout(Row header)
    {
        ids = [.. header.Cells.Select(cell => IdOf(cell.Text))];
        hasNameColumns = ids.Contains("STRUCTURE_NAME");
        if (hasNameColumns)
            ForgetNameColumns();

        valueColumn = ids.IndexOf(ValueId);
        multiplierColumn = ids.IndexOf("UNIT_MULT");
        if (valueColumn < 0)
            throw Damage.Unreadable(new StatisticsMessages.LineUnlikeHeader(header.Number));

        var inPlace = Enumerable.Range(0, valueColumn).Select(column => IsKept(column) ? column : (int?)null);
        var fromAfterValue = Enumerable.Range(valueColumn, ids.Count - valueColumn).Where(IsKept);
        kept = [.. inPlace, .. fromAfterValue];
        Columns = [.. kept.Select(column => ColumnAt(header, column))];
    }

    public IReadOnlyList<CodedColumn> Columns { get; }

    /// <summary>What follows the first heading. Null for text of another format.</summary>
    public static char? SeparatorOf(string sample) =>
        HeaderLine().Match(sample) is { Success: true } header ? header.Groups["separator"].Value[0] : null;

    public string HeadingOf(Row firstLine)
    {
        var flow = firstLine[ids.FindLastIndex(id => id is "DATAFLOW" or "STRUCTURE_ID" or "STRUCTURE_NAME")].Text;
        var title = hasNameColumns ? flow : FlowName().Match(flow).Groups["name"].Value;
        return CubeTitle.MeasureIn(title, Columns.Select(column => column.Name).Where(name => name.Length > 0))
            ?? ValueId;
    }

    public IEnumerable<Cell[]> Observations(Row line) =>
        [
            [.. kept.Select(column => LabelAt(line, column)), ValueOf(line)],
        ];

    /// <summary>"SEX" of "SEX: Sex", and "STRUCTURE" of "STRUCTURE[;]".</summary>
    private static string IdOf(string heading) => heading.Split(':', '[')[0].Trim().ToUpperInvariant();

    /// <summary>"Age" must not pass for AGE. From the first dimension on, every second column holds names.</summary>
    private void ForgetNameColumns()
    {
        var first = ids.FindLastIndex(id => id is "STRUCTURE_NAME" or "ACTION" or "SERIES_KEY" or "OBS_KEY") + 1;
        for (var column = first + 1; column < ids.Count; column += 2)
            ids[column] = "";
    }

    private bool IsKept(int column)
    {
        var id = ids[column];
        if (id.Length == 0 || NoDimensionId().IsMatch(id))
            return false;

        return column < valueColumn
            || KeptAfterValue.Contains(id)
            || CodedColumns.IsMeasure(id)
            || CodedColumns.IsUnit(id);
    }

    private CodedColumn ColumnAt(Row header, int? place) =>
        new(place is { } column ? ids[column] : "", LabelAt(header, place).Text);

    private Cell LabelAt(Row row, int? place)
    {
        if (place is not { } column)
            return Cell.Empty;
        if (hasNameColumns)
            return row[column + 1].IsEmpty ? row[column] : row[column + 1];

        var text = row[column].Text;
        return CodeBeforeLabel().Match(text) is { Success: true } code
            ? Cell.Trimmed(text.AsSpan(code.Length))
            : row[column];
    }

    private Cell ValueOf(Row line)
    {
        var cell = line[valueColumn];
        if (cell.IsEmpty)
            return Cube.Missing;

        var multiplier = IdOf(line[multiplierColumn].Text);
        if (multiplier is "" or "0" || cell.IsMissing)
            return Cell.OfStored(cell.Text);

        // A localised file has decimal commas, and never marks thousands.
        var number = Cell.ParseStored(cell.Text.Replace(',', '.'));
        if (!int.TryParse(multiplier, out var power) || power is < -LargestMultiplier or > LargestMultiplier)
            throw Damage.Unreadable(new StatisticsMessages.MultiplierUnknown(CellNames.Of(multiplierColumn, line)));

        return number is { } value ? Cell.Of(value * Math.Pow(10, power)) : cell;
    }

    [GeneratedRegex("""\A"?(DATAFLOW|STRUCTURE(\[.\])?)"?(?<separator>[,;\t|])[^\r\n]*\bOBS_VALUE\b""")]
    private static partial Regex HeaderLine();

    /// <summary>These describe the message, or one observation.</summary>
    [GeneratedRegex(@"^(DATAFLOW|STRUCTURE.*|ACTION|LAST.UPDATE|SERIES_KEY|OBS_.*|CONF_STATUS|UNIT_MULT|DECIMALS)$")]
    private static partial Regex NoDimensionId();

    [GeneratedRegex(@"^[\w@$.-]+:(?=\s*\S)")]
    private static partial Regex CodeBeforeLabel();

    [GeneratedRegex(@"\):\s*(?<name>.+)")]
    private static partial Regex FlowName();
}
