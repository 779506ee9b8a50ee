using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Regions;

/// <summary>The second pass: walks a sheet once, parting the rows of data from the text around them.</summary>
internal sealed class RegionFinder(SheetProfile profile, IEnumerator<Row> rows)
{
    // Far more than any header needs. Of a longer text, the start and the end are kept.
    private const int MostTextRows = 60;

    // Keeps a total of rates, which is far smaller, from being taken for a birth ratio.
    private const double LowestBirthRatio = 0.3;

    private readonly KnownLabels labels = new();
    private readonly Footnotes footnotes = new(profile.AgeColumn);

    // The row last read; null at the sheet's end.
    private AgeRow? current;
    private bool hasSeenData;
    private AgeLabel lastLabel = AgeLabel.None;

    public IEnumerable<Region> Regions()
    {
        Advance();
        while (current is not null)
        {
            yield return NextRegion();

            // Passes whatever data the caller left unread.
            _ = TakeData().Count();
        }
    }

    /// <summary>
    /// Passes over a line that follows data and has an age seen before. False leaves it to be read in full.
    /// </summary>
    public bool TrySkip(RawFields fields)
    {
        if (!hasSeenData || current is not { } previous || !IsData(previous))
            return false;

        if (labels.Find(fields(profile.AgeColumn)) is not { IsAge: true } label)
            return false;

        lastLabel = label;
        return true;
    }

    private Region NextRegion()
    {
        var text = TakeText();
        if (current is not { } first)
            return new Region(text, Data: null);

        var data = new DataRows(TakeData(), first) { Restarts = !first.Label.Follows(lastLabel) };
        if (first.Label.Position != 0 || text.Count == 0 || !IsUnlabelledBirthRow(text[^1].Row))
            return new Region(text, data);

        var birthRow = new AgeRow(text[^1].Row, new AgeLabel(AgeKind.Birth));
        return new Region(text[..^1], data with { UnlabelledBirthRow = birthRow });
    }

    private List<AgeRow> TakeText()
    {
        List<AgeRow> text = [];
        while (current is { } row && !IsData(row))
        {
            if (text.Count == MostTextRows)
                text.RemoveAt(MostTextRows / 2);

            text.Add(row);
            footnotes.PassText(row.Row);
            Advance();
        }
        return text;
    }

    private IEnumerable<AgeRow> TakeData()
    {
        while (current is { } row && IsData(row))
        {
            hasSeenData = true;
            footnotes.PassData();
            if (row.Label.Kind != AgeKind.Unknown)
                lastLabel = row.Label;

            yield return row;
            Advance();
        }
    }

    private void Advance() => current = rows.MoveNext() ? Labelled(rows.Current) : null;

    private AgeRow Labelled(Row row) =>
        new(row, footnotes.Include(row) ? AgeLabel.None : labels.Of(row[profile.AgeColumn].Text));

    private bool IsData(AgeRow row)
    {
        if (row.Label.Kind is AgeKind.None or AgeKind.Total)
            return false;

        // Alone on its row, "Not stated" counts nobody, and may label the block below.
        if (row.Label.Kind == AgeKind.Unknown && !row.Row.HasSeveralTexts)
            return false;

        // Above the first data, an age with no value beside it is part of a title, unless a table starts with it.
        return hasSeenData || row.Label.Position <= 0 || HasValue(row.Row);
    }

    private bool HasValue(Row row) => row.Cells.Where((_, column) => column != profile.AgeColumn).Any(IsValue);

    private static bool IsValue(Cell cell) => !cell.IsEmpty && (cell.IsNumber || cell.IsMissing);

    /// <summary>Moya prints the birth ratio just above age 0, with no label.</summary>
    private bool IsUnlabelledBirthRow(Row row) =>
        row[profile.AgeColumn].IsEmpty
        && profile.ValueCells(row).Any(cell => cell.ReadNumber() is { Value: > LowestBirthRatio and < 1 });
}
