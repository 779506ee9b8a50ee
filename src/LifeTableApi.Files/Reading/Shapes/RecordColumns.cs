using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Shapes;

/// <summary>The columns that matter in a sheet with one row for each death.</summary>
/// <param name="Keys">With the sex among them.</param>
/// <param name="Weight">How many deaths each row stands for; null for one.</param>
internal sealed record RecordColumns(Row Header, int Age, int[] Keys, int? Weight)
{
    private const int RowsTried = 40;

    // A table has each age about as often as any other. Records have some ages far more often.
    private const int FewestFrequencies = 5;

    // A column of more values, such as a date or a year of birth, is about the person.
    private const int MostKeyValues = 40;
    private const int RowsForEachKeyValue = 20;

    /// <summary>Null if the sheet is no list of deaths. Throws if it may be one.</summary>
    public static RecordColumns? Find(SheetView view)
    {
        var options = view.Options;
        var isStated = options.Rows == RowsAre.Deaths || options.WeightColumn is not null;
        if (!isStated && (options.Rows == RowsAre.Groups || options.Columns.Count > 0))
            return null;
        if (FindAges(view) is not var (header, age))
            return null;

        var headings = Array.ConvertAll(header.Cells, cell => Heading.Parse(cell.Text));
        var records = view.Rows.Where(row => row.Number > header.Number).ToList();
        if (!isStated && !HaveUnevenAges(view, records, age))
            return null;

        var others = Enumerable.Range(0, headings.Length).Where(column => column != age).ToList();
        var keys = others.FindAll(column => IsKey(options, column, headings[column], records));
        var columns = new RecordColumns(header, age, [.. keys], WeightIn(view, header));
        if (isStated)
            return columns;

        var numbers = others
            .Except(keys)
            .Where(column => RowKinds.AreMostlyNumbers(records.Select(row => row[column])));
        var values = numbers.Where(column => MayHeadValues(headings[column])).ToList();
        var isTable = values.Exists(column => headings[column] is { NamesColumn: true } or { IsValueHeading: true });
        if (isTable || !RepeatGroups(records, [age, .. keys]))
            return null;
        if (values.Count == 0)
            return columns;

        // Rows that differ in something besides their numbers may well be those of tables.
        var labels = others.Except(values).Where(column => !IsUnique(records, column));
        return RepeatGroups(records, [age, .. labels]) ? throw MayBeCounts(view, values[^1]) : null;
    }

    private static (Row Header, int Column)? FindAges(SheetView view)
    {
        foreach (var row in view.Rows.Take(RowsTried).TakeWhile(row => !row.Cells.Any(RowKinds.IsQuantity)))
        {
            if (!row.HasSeveralTexts && view.Width > 1)
                continue;

            var named = view.Options.AgeColumn is { } name ? ColumnNames.Find(name, [row], view.Width) : null;
            var headed = Array.FindIndex(row.Cells, cell => AgeColumnFinder.OpensWithAge(cell.Text));
            if (named is not null || (headed >= 0 && view.Options.AgeColumn is null))
                return (row, named ?? view.AgeColumn ?? headed);
        }
        return null;
    }

    private static bool HaveUnevenAges(SheetView view, List<Row> records, int age)
    {
        var frequencies = records
            .Select(row => view.Labels.Of(row[age]))
            .Where(label => label.IsAge)
            .CountBy(label => label);
        return frequencies.DistinctBy(frequency => frequency.Value).Count() >= FewestFrequencies;
    }

    private static bool IsKey(ReadOptions options, int column, Heading heading, List<Row> records)
    {
        if (heading.IsSexHeading)
            return true;
        if (options.KeyColumns is { } names)
            return names.Any(name => ColumnNames.Match(name, column, [heading.Text]));
        if (!heading.IsKeyHeading || heading.IsIdentifier || heading.IsAgeHeading)
            return false;

        var values = records.DistinctBy(row => row[column].Text).Count();
        return values <= MostKeyValues && values * RowsForEachKeyValue <= records.Count;
    }

    private static bool MayHeadValues(Heading heading) =>
        heading.NamesColumn
        || heading.IsValueHeading
        || !(heading.IsKeyHeading || heading.IsIdentifier || heading.IsAgeHeading);

    private static bool IsUnique(List<Row> records, int column) =>
        records.DistinctBy(row => row[column].Text).Count() * 2 > records.Count;

    /// <summary>Whether more than a stray tenth of the rows are like another in these columns.</summary>
    private static bool RepeatGroups(List<Row> records, int[] columns)
    {
        var groups = records.DistinctBy(row => string.Join('\n', columns.Select(column => row[column].Text))).Count();
        return groups < 0.9 * records.Count;
    }

    private static int? WeightIn(SheetView view, Row header)
    {
        if (view.Options.WeightColumn is not { } name)
            return null;

        var reason = new ShapeMessages.NoWeightColumn(name);
        return ColumnNames.Find(name, [header], view.Width)
            ?? throw new FileFaultException(FileFaultCode.UnreadableFile, reason) { Sheet = view.Name };
    }

    private static FileFaultException MayBeCounts(SheetView view, int column)
    {
        var letter = CellNames.Letter(column);
        var reason = new ShapeMessages.RowsMayBeDeaths(
            letter,
            Remedies.Rows(RowsAre.Deaths),
            Remedies.Weight(letter),
            Remedies.Rows(RowsAre.Groups)
        );
        return new FileFaultException(FileFaultCode.AmbiguousFile, reason) { Sheet = view.Name };
    }
}
