namespace LifeTableApi.Files.Printing;

/// <summary>A table as a statistical office prints it: titles, headings, rows and footnotes.</summary>
/// <param name="Stub">The first column, which names the rows.</param>
internal sealed record PrintedTable(string Title, PrintedColumn Stub, IReadOnlyList<PrintedColumn> Figures)
{
    /// <summary>Above the title: the name of the whole publication.</summary>
    public string? Masthead { get; init; }

    /// <summary>The first table sets the masthead large, since it opens the book.</summary>
    public bool OpensBook { get; init; }

    public string? Subtitle { get; init; }

    /// <summary>The rows whose stub heads those below, and which have no figures.</summary>
    public IReadOnlySet<int> SectionRows { get; init; } = new HashSet<int>();

    public IReadOnlyList<string> Footnotes { get; init; } = [];

    /// <summary>Below the footnotes: what each symbol means.</summary>
    public IReadOnlyList<string> Legend { get; init; } = [];

    public int RowCount => Stub.Texts.Count;

    /// <summary>From left to right, with a gutter wherever the rules under two spanners would run together.</summary>
    public IEnumerable<PrintedColumn> Columns()
    {
        var before = Stub;
        yield return Stub;
        foreach (var column in Figures)
        {
            if (before.Spanner is not null && column.Spanner is not null && before.Spanner != column.Spanner)
                yield return PrintedColumn.Gutter;
            yield return column;
            before = column;
        }
    }
}

/// <summary>A column of numbers, or else of texts.</summary>
internal sealed record PrintedColumn(string Heading)
{
    public static PrintedColumn Gutter { get; } = new(Heading: "");

    /// <summary>NaN is an empty cell.</summary>
    public IReadOnlyList<double> Numbers { get; init; } = [];

    /// <summary>Of the numbers, as both Excel and .NET write it: 0.00, or #,##0.</summary>
    public string Format { get; init; } = "0";

    public IReadOnlyList<string> Texts { get; init; } = [];

    /// <summary>Whether its texts may take a line for each word, to keep it narrow.</summary>
    public bool IsNarrow { get; init; }

    /// <summary>A heading above its own, shared with the neighbours that have the same.</summary>
    public string? Spanner { get; init; }

    /// <summary>The figure that a reader looks for first.</summary>
    public bool IsBold { get; init; }
}
