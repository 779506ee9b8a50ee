using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Cells;

/// <summary>What the first pass gives: a grid of cells, whatever the file's format.</summary>
/// <param name="Name">Null for a text file.</param>
/// <param name="Rows">Read once, in order, and before the next sheet. Empty rows are left out.</param>
internal sealed record Sheet(string? Name, IEnumerable<Row> Rows)
{
    /// <summary>The name of the code page, when the file did not show its encoding.</summary>
    public string? AssumedEncoding { get; init; }

    /// <summary>What was left out or assumed in making the sheet, for each of its tables to carry.</summary>
    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    /// <summary>The hidden second headers that were left out. It grows as the rows are read.</summary>
    public IReadOnlyList<int> HiddenHeaderRows { get; init; } = [];

    /// <summary>
    /// Null where the source has no quick way past a row. Whatever rearranges the rows must set it to null.
    /// </summary>
    public RowSkimmer? Skimmer { get; init; }

    /// <summary>A text file's one sheet has no name, and is always read.</summary>
    public bool IsChosenBy(ReadOptions options) =>
        options.Sheet is null || Name is null || Folding.Fold(Name) == Folding.Fold(options.Sheet);
}
