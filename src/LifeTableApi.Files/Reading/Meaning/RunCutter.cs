using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;

namespace LifeTableApi.Files.Reading.Meaning;

/// <summary>The third pass, second half: cuts one sheet's data wherever the block or a key changes.</summary>
internal sealed class RunCutter(ReadOptions options)
{
    // Far more rows than any table has. It keeps memory flat in a file whose keys were not found.
    private const int LongestRun = 2000;

    // The run in hand. The block and its reader are null until the first row.
    private Block? block;
    private KeyReader? keyReader;
    private string[] keys = [];
    private List<AgeRow> rows = [];
    private int skippedRows;

    private bool HasRoom => rows.Count + skippedRows < LongestRun;

    public IEnumerable<Run> Runs(IEnumerable<Section> sections)
    {
        foreach (var section in sections)
        {
            var (trailing, leading) = DivideStrays(section);
            rows.AddRange(trailing);
            if (section.Data is not { } data)
                continue;

            foreach (var row in data.Rows)
            {
                if (!ReferenceEquals(section.Block, block) || !HasRoom || !HasSameKeys(row.Row))
                {
                    if (block is not null)
                        yield return Finished();

                    Start(section.Block, row.Row);
                }
                if (row.Row.Number == data.First.Row.Number)
                    AddRowsAbove(data, leading);

                rows.Add(row);
            }
        }
        if (block is not null)
            yield return Finished();
    }

    /// <summary>Whether a line not yet cut into cells plainly belongs to the run in hand.</summary>
    public bool IsContinuedBy(RawFields fields)
    {
        if (block is null || !HasRoom)
            return false;

        var columns = block.Roles.Keys;
        for (var i = 0; i < columns.Length; i++)
        {
            if (!fields(columns[i].Index).SequenceEqual(keys[i]))
                return false;
        }
        return true;
    }

    public void CountSkippedRow() => skippedRows++;

    /// <summary>Into those that end the table above, and those that belong with the data below.</summary>
    private (IEnumerable<AgeRow> Trailing, IEnumerable<AgeRow> Leading) DivideStrays(Section section)
    {
        if (section.Data is not { } data)
            return (Trailing: section.Strays, Leading: []);
        if (block is null || !data.Restarts || section.Strays.Count == 0)
            return (Trailing: [], Leading: section.Strays);

        var leading = section.Strays.Where(stray => Leads(stray.Row, data.First)).ToList();
        return (Trailing: section.Strays.Except(leading), Leading: leading);
    }

    /// <summary>
    /// Between two tables a stray goes by its keys. Failing those, it leads a table only as the first age that it
    /// lacks.
    /// </summary>
    private bool Leads(Row stray, AgeRow first)
    {
        if (!HasSameKeys(first.Row))
            return !HasSameKeys(stray);

        return stray.Number == first.Row.Number - 1 && first.Label.Start > 0;
    }

    private void AddRowsAbove(DataRows data, IEnumerable<AgeRow> strays)
    {
        rows.AddRange(strays);
        if (data.UnlabelledBirthRow is { } birthRow)
            rows.Add(birthRow);
    }

    private bool HasSameKeys(Row row)
    {
        var columns = block!.Roles.Keys;
        for (var i = 0; i < columns.Length; i++)
        {
            if (!KeyText.AreSame(row[columns[i].Index].Text, keys[i]) && !RepeatsKeyAbove(row, columns[i]))
                return false;
        }
        return true;
    }

    private static bool RepeatsKeyAbove(Row row, KeyColumn column) => column.FillsDown && row[column.Index].IsEmpty;

    private void Start(Block next, Row first)
    {
        var hasSameHeader = ReferenceEquals(next.Roles, block?.Roles);
        if (!hasSameHeader)
            keyReader = new KeyReader(next.Roles, next.Profile, options);

        var columns = next.Roles.Keys;
        var nextKeys = new string[columns.Length];
        for (var i = 0; i < columns.Length; i++)
            nextKeys[i] = hasSameHeader && RepeatsKeyAbove(first, columns[i]) ? keys[i] : first[columns[i].Index].Text;

        block = next;
        keys = nextKeys;
        skippedRows = 0;

        // A file's tables are mostly of one length.
        rows = new List<AgeRow>(capacity: rows.Count);
    }

    private Run Finished() => keyReader!.RunOf(block!, keys, rows) with { SkippedRows = skippedRows };
}
