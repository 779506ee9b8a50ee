namespace LifeTableApi.Files.Printing;

/// <param name="Height">In points.</param>
internal sealed record PrintedRow(IReadOnlyList<PrintedCell> Cells, double Height)
{
    public bool StartsPage { get; init; }

    public static PrintedRow Space(double height) => new([], height);

    /// <summary>A text across a table.</summary>
    /// <param name="widths">Of the table's columns.</param>
    public static PrintedRow Across(string text, Look look, IReadOnlyList<double> widths) =>
        new([new PrintedCell(look) { Text = text, Span = widths.Count }], Measures.HeightOf(text, look, widths.Sum()));
}

internal sealed record PrintedCell(Look Look)
{
    public string? Text { get; init; }

    public double? Number { get; init; }

    /// <summary>How many columns it covers.</summary>
    public int Span { get; init; } = 1;
}

/// <param name="Rows">Read once, as the sheet is written.</param>
internal sealed record PrintedSheet(string Name, IReadOnlyList<double> Widths, IEnumerable<PrintedRow> Rows)
{
    /// <summary>How many rows at the top stay in view, and are printed again on every page.</summary>
    public int RepeatedRows { get; init; }

    public bool FitsOnePage { get; init; }
}
