namespace LifeTableApi.Files.Reading.Cells;

/// <param name="Number">From 1, as a spreadsheet counts.</param>
/// <param name="Cells">From column A to the last that holds anything.</param>
internal readonly record struct Row(int Number, Cell[] Cells)
{
    /// <summary>Those of the cells that hold anything.</summary>
    public IEnumerable<string> Texts => Cells.Where(cell => !cell.IsEmpty).Select(cell => cell.Text);

    public bool HasSeveralTexts => Texts.Skip(1).Any();

    /// <summary>Empty beyond the row's end.</summary>
    public Cell this[int column] => (uint)column < (uint)Cells.Length ? Cells[column] : Cell.Empty;
}
