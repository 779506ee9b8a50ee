using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Publishing.Methods;
using LifeTableApi.Files.Writing;

namespace LifeTableApi.Files.Publishing;

/// <summary>In the order of the book.</summary>
internal enum EntryKind
{
    LifeTable,

    /// <summary>One row of figures, to be listed with others like it.</summary>
    Row,

    /// <summary>Figures by age that are no life table, such as a comparison.</summary>
    Figures,
    Forecast,
    Failure,
}

/// <summary>What a book keeps of one table of a result.</summary>
internal sealed class Entry
{
    private const string DateKey = "date";

    public static readonly string[] AgeColumns = [FigureColumn.Age, "motherAge", "respondentAge"];

    /// <param name="result">Tells the tables of one result from those of the next.</param>
    public Entry(ReportItem item, string? label, int result, PlainWords words)
    {
        var language = words.Language;
        var method = new MethodFacts(item.Method());
        Result = result;
        Label = label;
        Sex = item.Sex;
        Columns = item.Columns;
        Kind = KindOf(item, method);
        Key = item.Key;
        if (Kind == EntryKind.Forecast)
        {
            // A result's own keys come before a batch's, which may have a date too.
            var place = Key.Select(part => part.Key).ToList().IndexOf(DateKey);
            Date = double.Parse(Key[place].Value, CultureInfo.InvariantCulture);
            Key = [.. Key.Where((_, i) => i != place)];
        }

        var judged = new ReportLayout(KeyNames: [], Columns: [], language)
        {
            JudgedColumns = [.. item.Verdicts?.Keys ?? []],
        };
        Verdicts = judged.JudgedColumns.Zip(VerdictColumns.Texts(item, judged)).ToDictionary();

        MethodName = method.Name;
        Version = method.Word("version");
        Confidence = method.Number("confidence");

        var sentences = MethodSentences.Of(method, Ages);
        Method = [.. sentences.Select(sentence => words.Of(sentence.In(language)))];

        var notes = item.Error is null ? item.Warnings : [item.Error];
        Warnings = [.. notes.Select(note => words.Of(note.Message))];
    }

    public int Result { get; }

    public string? Label { get; }

    public EntryKind Kind { get; }

    /// <summary>Without a forecast's date.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Key { get; }

    public Sex? Sex { get; }

    /// <summary>Of a forecast's table, as a decimal year.</summary>
    public double? Date { get; }

    public IReadOnlyDictionary<string, double[]> Columns { get; private set; }

    /// <summary>In words, by the name of the figure that each judges.</summary>
    public IReadOnlyDictionary<string, string> Verdicts { get; }

    public string MethodName { get; }

    public string? Version { get; }

    public double? Confidence { get; }

    /// <summary>In sentences.</summary>
    public IReadOnlyList<string> Method { get; }

    /// <summary>For a failure, its reason.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Set once all the entries are known, since it depends on what tells them apart.</summary>
    public Caption Caption { get; set; } = Caption.None;

    /// <summary>The number of its own table in the book, if it has one.</summary>
    public int? Number { get; set; }

    public bool IsLifeTable => Kind is EntryKind.LifeTable or EntryKind.Forecast;

    public int RowCount => Columns.Values.FirstOrDefault()?.Length ?? 0;

    public double[] Ages => Columns.GetValueOrDefault(FigureColumn.Age) ?? [];

    /// <summary>A column's figure at the first age; NaN if it has no such column.</summary>
    public double First(string column) => Columns.GetValueOrDefault(column)?[0] ?? double.NaN;

    public void KeepOnlyFirstRow()
    {
        if (IsLifeTable)
            Columns = Columns.ToDictionary(column => column.Key, column => column.Value[..1]);
    }

    private static EntryKind KindOf(ReportItem item, MethodFacts method)
    {
        if (item.Error is not null)
            return EntryKind.Failure;

        if (item.Columns.ContainsKey("lx") && item.Columns.ContainsKey("ex"))
            return method.IsForecast ? EntryKind.Forecast : EntryKind.LifeTable;

        var isOneRow = item.RowCount == 1 && !item.Columns.Keys.Intersect(AgeColumns).Any();
        return isOneRow ? EntryKind.Row : EntryKind.Figures;
    }
}
