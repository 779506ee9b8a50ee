using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;

namespace LifeTableApi.Files.Reading.Meaning;

/// <summary>
/// The third pass, first half: reads each region's text, to learn what its columns and its rows are about.
/// </summary>
internal sealed class BlockReader(Sheet sheet, SheetProfile profile, ReadOptions options)
{
    public IEnumerable<Section> Sections(IEnumerable<Region> regions)
    {
        Block? block = null;
        foreach (var region in regions)
        {
            var sorter = new TextSorter(profile, block);
            if (region.Data is { } data)
            {
                var text = sorter.Sort(region.Text, data.Restarts);
                block = block is null ? FirstBlock(text) : BlockAfter(block, text);
                yield return new Section(block, text.Strays, data);
            }
            else if (block is not null)
            {
                yield return new Section(block, [.. region.Text.Where(sorter.IsStray)], Data: null);
            }
        }
    }

    private Block FirstBlock(SortedText text)
    {
        var roles = ColumnClassifier.Classify(text.Header, profile, options);
        return new Block(sheet, profile, roles, Titles.OfSheet(sheet.Name).After(text.Titles));
    }

    /// <summary>
    /// A block inherits whatever its own text leaves unsaid. Text that says nothing new continues the block above.
    /// </summary>
    private Block BlockAfter(Block above, SortedText text)
    {
        if (text.Header.Count == 0 && text.Titles.Count == 0)
            return above;

        var hasNewHeader = text.Header.Count > 0 && ColumnRoles.TextOf(text.Header) != above.Roles.HeaderText;
        var roles = hasNewHeader ? ColumnClassifier.Classify(text.Header, profile, options) : above.Roles;
        var block = new Block(sheet, profile, roles, above.Titles.After(text.Titles));
        return block.Identity == above.Identity ? above : block;
    }
}
