using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Layout;

/// <summary>What each column under one header is for: age, key, sex, the name of a measure, or values.</summary>
internal sealed class ColumnRoles
{
    private readonly SheetProfile profile;
    private readonly ReadOptions options;
    private readonly HeaderCell[][] headings;
    private readonly Dictionary<string, Sex?> sexOfText = [];

    public ColumnRoles(IReadOnlyList<Row> header, SheetProfile profile, ReadOptions options)
    {
        (this.profile, this.options) = (profile, options);
        headings = HeaderGrid.Of(
            header,
            Math.Max(profile.Width, header.Select(row => row.Cells.Length).DefaultIfEmpty().Max()),
            profile.FirstValueColumn,
            profile.AgeColumn
        );
        Signature = string.Join('\n', header.Select(row => string.Join('\t', row.Cells.Select(cell => cell.Text))));
        AgeDescription = ValueColumn.Describe(profile.AgeColumn, headings[profile.AgeColumn]);

        List<int> keys = [];
        for (var c = 0; c < headings.Length; c++)
        {
            if (c == profile.AgeColumn)
                continue;
            var column = new ValueColumn(
                c,
                headings[c],
                options
                    .Columns.Where(named => named.Value.Any(name => IsNamed(name, c)))
                    .Select(named => (Measure?)named.Key)
                    .FirstOrDefault()
            );
            if (column.Assigned is not null)
                Values.Add(column);
            else if (Leaf(c) is { IsAgeHeading: true } age && options.KeyColumns?.Any(name => IsNamed(name, c)) != true)
                NoteRepeatedAge(c, age);
            else if (IsKey(column))
                keys.Add(c);
            else if (profile[c].IsNumeric || column.MeasureHeading is not null || column.Sex is not null)
                Values.Add(column);
        }

        SexColumn = keys.Where(HoldsSexes)
            .Select(c => (int?)c)
            .MaxBy(c => profile[c!.Value].Values.Count(text => SexOf(text, c.Value) is not null));
        MeasureColumn = keys.Where(NamesMeasures).Select(c => (int?)c).FirstOrDefault();
        KeyColumns = [.. keys];
        var names = keys.ConvertAll(c => Leaf(c)?.Text.ReplaceLineEndings(" ") ?? CellNames.Letter(c));
        KeyNames =
        [
            .. names.Select((name, i) => names.IndexOf(name) == i ? name : $"{name} ({CellNames.Letter(keys[i])})"),
        ];
    }

    public string Signature { get; }

    public string AgeDescription { get; }

    public List<ValueColumn> Values { get; } = [];

    /// <summary>Those of sex and measure among them.</summary>
    public int[] KeyColumns { get; }

    public string[] KeyNames { get; }

    public int? SexColumn { get; }

    /// <summary>A key column that says what each row's values are, as in a long download.</summary>
    public int? MeasureColumn { get; }

    /// <summary>The age columns of tables set side by side, which must agree with the first.</summary>
    public List<int> RepeatedAgeColumns { get; } = [];

    public bool Has(string name) => Enumerable.Range(0, headings.Length).Any(c => IsNamed(name, c));

    public string Describe(int column) => ValueColumn.Describe(column, headings[column]);

    public Sex? SexOf(string text)
    {
        if (!sexOfText.TryGetValue(text, out var sex) && sexOfText.Count < 1000)
            sexOfText[text] = sex = SexOf(text, SexColumn!.Value);
        return sex;
    }

    private Heading? Leaf(int column) => headings[column].LastOrDefault()?.Heading;

    private bool IsNamed(string name, int column) =>
        SheetProfile.IsNamed(name, column, headings[column].Select(cell => cell.Heading.Text));

    private void NoteRepeatedAge(int column, Heading heading)
    {
        if (heading.Folded == Leaf(profile.AgeColumn)?.Folded)
            RepeatedAgeColumns.Add(column);
    }

    private bool IsKey(ValueColumn column)
    {
        var (c, leaf) = (column.Index, Leaf(column.Index));
        if (options.KeyColumns is { } named)
            return named.Any(name => IsNamed(name, c)) || HoldsSexes(c) || NamesMeasures(c);
        if (leaf is { IsNote: true })
            return false;
        if (leaf is { IsSexHeading: true, Sex: null })
            return profile[c].Values.Count > 0;
        var holdsValues = profile[c].IsNumeric || profile[c].Values.All(text => Numbers.IsMissing(text));
        if (holdsValues && (column.MeasureHeading is not null || column.Sex is not null))
            return false;
        return profile[c].LooksLikeKey(leaf is { IsKeyHeading: true });
    }

    private bool HoldsSexes(int column) =>
        Leaf(column) is { IsSexHeading: true, Sex: null }
        || profile[column].Values is { Count: > 0 and <= 5 } values
            && values.Count(text => Heading.Parse(text) is { Sex: not null, IsOnlySexOrYear: true, Year: null }) * 2
                >= values.Count
        || profile[column].Values is { Count: 2 or 3 } letters
            && letters.All(text => SexLetters.Read(text, letters) is not null);

    private bool NamesMeasures(int column) =>
        profile[column] is { IsNumeric: false, Values: { Count: > 0 and <= 30 } values }
        && values.Count(text => Heading.Parse(text).NamesMeasure) * 2 > values.Count
        && (values.Count > 1 || Leaf(column) is { IsIndicatorHeading: true });

    private Sex? SexOf(string text, int column)
    {
        if (options.SexCodes.TryGetValue(text, out var coded))
            return coded;
        var heading = Heading.Parse(text);
        return heading.Sex ?? SexLetters.Read(text, profile[column].Values) ?? (heading.IsTotal ? Sex.Both : null);
    }
}
