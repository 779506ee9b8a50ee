using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Reading.Shapes;

/// <summary>What the filters met in all of a file's sheets, so that one that keeps nothing can be explained.</summary>
internal sealed class FilterTally(IReadOnlyList<RowFilter> filters)
{
    private const int TextsShown = 12;
    private const int LongestShown = 60;

    private readonly HashSet<RowFilter> matched = [];
    private readonly Dictionary<RowFilter, List<string>> otherValues = [];
    private readonly Dictionary<RowFilter, string[]> otherHeadings = [];

    public bool HasKeptRow { get; set; }

    public void NoteMissingColumn(RowFilter filter, Row header)
    {
        var headings = (header.Cells ?? []).Where(cell => !cell.IsEmpty).Select(cell => cell.TextUpTo(LongestShown));
        otherHeadings[filter] = [.. headings.Take(TextsShown)];
    }

    public void Note(RowFilter filter, string value, bool passes)
    {
        if (passes)
        {
            matched.Add(filter);
            return;
        }

        if (!otherValues.ContainsKey(filter))
            otherValues[filter] = [];

        var seen = otherValues[filter];
        var shown = new Cell(value).TextUpTo(LongestShown);
        if (seen.Count < TextsShown && !seen.Contains(shown))
            seen.Add(shown);
    }

    /// <summary>To be called when the file has been read through.</summary>
    public void ThrowIfNothingKept()
    {
        if (filters.Count > 0 && !HasKeptRow)
            throw new FileFaultException(FileFaultCode.UnreadableFile, Reason());
    }

    private Message Reason()
    {
        foreach (var filter in filters.Except(matched))
        {
            if (otherValues.TryGetValue(filter, out var values))
                return new ShapeMessages.NoSuchValue(filter.Column, filter.Values, values);
            if (otherHeadings.TryGetValue(filter, out var headings))
                return new ShapeMessages.NoSuchColumn(filter.Column, headings);
        }
        return new ShapeMessages.NoRowPassesFilters();
    }
}
