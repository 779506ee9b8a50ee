using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Layout;

/// <summary>The rows under one header and one set of titles.</summary>
internal sealed record Block(Sheet Sheet, SheetProfile Profile, ColumnRoles Roles, Titles Titles)
{
    public ulong Identity { get; } =
        Run.Hash(Run.Hash(Run.Hash(14695981039346656037, Sheet.Name ?? ""), Roles.Signature), Titles.Signature);
}

internal readonly record struct AgeRow(Row Row, AgeLabel Label);

/// <summary>Consecutive rows of a block with the same keys. Runs of one identity belong to the same tables.</summary>
internal sealed record Run(Block Block, string[] Keys, List<AgeRow> Rows)
{
    public int SkimmedRows { get; set; }

    public int Length => Rows.Count + SkimmedRows;

    public ulong Identity => Keys.Aggregate(Block.Identity, Hash);

    /// <summary>FNV-1a, with a separator after each text.</summary>
    public static ulong Hash(ulong hash, string text)
    {
        foreach (var c in text)
            hash = (hash ^ c) * 1099511628211;
        return (hash ^ 0x1FFFF) * 1099511628211;
    }
}

/// <summary>Walks a sheet once, telling titles, headers and notes from rows of data.</summary>
internal sealed class RunReader(Sheet sheet, SheetProfile profile, ReadOptions options)
{
    // Far more than any table has, and than any header needs.
    private const int LongestRun = 2000,
        MostTextRows = 60;

    private readonly HeaderFinder headers = new(profile);
    private readonly Dictionary<string, AgeLabel> labels = [];
    private readonly List<AgeRow> between = [];
    private Block? block;
    private Run? run;
    private int lastAge = int.MaxValue;

    public IEnumerable<Run> Read(IEnumerable<Row> rows)
    {
        foreach (var row in rows)
        {
            var label = Label(row[profile.AgeColumn]);
            if (label.Kind is AgeKind.None or AgeKind.Total || (run is null && !HasValue(row)))
            {
                if (between.Count == MostTextRows)
                    between.RemoveAt(MostTextRows / 2);
                between.Add(new(row, label));
                continue;
            }

            var age = label.Kind switch
            {
                AgeKind.Age => label.Start,
                AgeKind.Birth => -1,
                _ => int.MaxValue,
            };
            var birthRow = age == 0 && between.Count > 0 ? TakeUnlabelledBirthRow() : null;
            if (block is null || between.Count > 0)
                TakeRowsBetween(restarts: age <= lastAge, row);
            if (birthRow is { } birth)
                between.Add(birth);
            if (label.Kind != AgeKind.Unknown)
                lastAge = age;
            if (
                run is null
                || !ReferenceEquals(run.Block, block)
                || run.Length >= LongestRun
                || !HasKeys(row, run.Keys)
            )
            {
                if (run is not null)
                    yield return run;
                run = new(block!, Keys(row), new(run?.Rows.Count ?? 0));
            }
            if (between.Count > 0)
                run.Rows.AddRange(between);
            run.Rows.Add(new(row, label));
            between.Clear();
        }
        if (run is null)
            yield break;
        run.Rows.AddRange(between.Where(IsStray));
        yield return run;
    }

    /// <summary>For a reader that needs only each run's first row: counts a row that plainly continues the run, and keeps nothing of it.</summary>
    public bool Skim(RawFields fields)
    {
        if (
            run is null
            || between.Count > 0
            || run.Length >= LongestRun
            || !labels.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(fields(profile.AgeColumn), out var label)
            || label.Kind != AgeKind.Age
        )
        {
            return false;
        }
        var columns = block!.Roles.KeyColumns;
        for (var i = 0; i < columns.Length; i++)
        {
            if (!fields(columns[i]).SequenceEqual(run.Keys[i]))
                return false;
        }
        lastAge = label.Start;
        run.SkimmedRows++;
        return true;
    }

    private AgeLabel Label(Cell cell)
    {
        if (labels.TryGetValue(cell.Text, out var label))
            return label;
        if (labels.Count > 10_000)
            labels.Clear();
        return labels[cell.Text] = AgeLabels.Parse(cell.Text);
    }

    private bool HasValue(Row row) =>
        row.Cells.Where((cell, c) => c != profile.AgeColumn && (cell.IsNumber || (!cell.IsEmpty && cell.IsMissing)))
            .Any() || (Label(row[profile.AgeColumn]) is { Kind: AgeKind.Age, Start: 0 } or { Kind: AgeKind.Birth });

    /// <summary>Moya prints the birth ratio just above age 0, with no label.</summary>
    private AgeRow? TakeUnlabelledBirthRow()
    {
        var row = between[^1].Row;
        if (
            !row[profile.AgeColumn].IsEmpty
            || !profile.ValueCells(row).Any(cell => cell.ReadNumber() is { Value: > 0.3 and < 1 })
        )
        {
            return null;
        }
        between.RemoveAt(between.Count - 1);
        return new(row, new(AgeKind.Birth));
    }

    private bool HasKeys(Row row, string[] keys)
    {
        var columns = block!.Roles.KeyColumns;
        for (var i = 0; i < columns.Length; i++)
        {
            var text = row[columns[i]].Text;
            if (text != keys[i] && !(text.Length == 0 && profile[columns[i]].FillsDown))
                return false;
        }
        return true;
    }

    private string[] Keys(Row row)
    {
        var columns = block!.Roles.KeyColumns;
        var keys = new string[columns.Length];
        for (var i = 0; i < keys.Length; i++)
        {
            keys[i] =
                row[columns[i]].IsEmpty && profile[columns[i]].FillsDown && run?.Block.Roles == block.Roles
                    ? run.Keys[i]
                    : row[columns[i]].Text;
        }
        return keys;
    }

    /// <summary>Numbers in a value column under a label that is no age: the table can't ignore them in silence.</summary>
    private bool IsStray(AgeRow row) =>
        row.Label.Kind == AgeKind.None
        && !headers.IsHeaderLike(row.Row)
        && Label(row.Row[0]).Kind != AgeKind.Total
        && (block?.Roles.Values.Select(column => row.Row[column.Index]) ?? profile.ValueCells(row.Row)).Any(cell =>
            cell.IsNumber
        );

    /// <summary>Sorts the rows since the last data into titles, a header and strays. Strays of the next row's table stay in the list.</summary>
    private void TakeRowsBetween(bool restarts, Row next)
    {
        // In a long file, a row with keys of its own is a total or a stray of that table.
        var keyed = block is { Roles.KeyColumns.Length: > 0 };
        var rows = between.FindAll(row =>
            !keyed
            || !block!.Roles.Values.Exists(column => row.Row[column.Index].IsNumber)
            || headers.IsHeaderLike(row.Row)
        );
        var header = headers.Find(rows.ConvertAll(row => row.Row), restarts, isFirst: block is null);
        var lines = rows.Where(row => !header.Contains(row.Row)).Select(row => (row, Line: Line(row.Row))).ToList();

        // "Men" labels the block below, totals beside it or not. Any other label beside numbers is a stray.
        var titles = lines.FindAll(pair =>
            (block is null || restarts)
            && (!IsStray(pair.row) || pair.Line.IsOnlySexOrYear && !pair.row.Row[profile.AgeColumn].IsEmpty)
        );

        // "Total" beside numbers is a sum. It opens a block for both sexes only where no other label does, among blocks by sex.
        var totalOpensBlock = block is null
            ? titles.TrueForAll(pair => pair.Line.Sex is null)
            : titles.Count == 1 && block.Titles.Sex is not null;
        if (!totalOpensBlock)
            titles.RemoveAll(pair => pair.row.Label.Kind == AgeKind.Total && pair.row.Row.Texts.Skip(1).Any());
        between.RemoveAll(row => !IsStray(row) || header.Contains(row.Row) || titles.Exists(pair => pair.row == row));

        if (restarts && run is not null)
        {
            var ofNext =
                keyed && !HasKeys(next, run.Keys)
                    ? between.FindAll(row => !HasKeys(row.Row, run.Keys))
                    : between.FindAll(row =>
                        row.Row.Number == next.Number - 1 && Label(next[profile.AgeColumn]).Start > 0
                    );
            run.Rows.AddRange(between.Except(ofNext));
            between.RemoveAll(row => !ofNext.Contains(row));
        }
        if (block is not null && header.Count == 0 && titles.Count == 0)
            return;

        var roles = block is not null && header.Count == 0 ? block.Roles : new ColumnRoles(header, profile, options);
        if (roles.Signature == block?.Roles.Signature)
            roles = block.Roles;
        var above = block?.Titles
            ?? new Titles().After(sheet.Name is null ? [] : [Heading.Parse(sheet.Name)], areLevels: false);
        var opened = new Block(sheet, profile, roles, above.After(titles.Select(pair => pair.Line)));
        if (opened.Identity != block?.Identity)
            block = opened;
    }

    /// <summary>A row's words as one line, without any totals beside them.</summary>
    private static Heading Line(Row row)
    {
        var texts = row.Texts.ToArray();
        var isLabelledYear = texts is [_, var second] && Heading.Parse(second).Year == second;
        return Heading.Parse(
            string.Join(' ', texts.Where((text, i) => i == 0 || isLabelledYear || !Numbers.IsNumber(text)))
        );
    }
}
