using System.Net;
using System.Text.RegularExpressions;
using HtmlAgilityPack;
using LifeTableApi.Files.Reading.Cells.Workbooks;
using LifeTableApi.Files.Reading.Faults;

namespace LifeTableApi.Files.Reading.Cells;

/// <summary>A web page's tables and titles, one below another. Portals often serve one under the name .xls.</summary>
internal sealed partial class HtmlSource(TextFile file, ReadingClock clock) : ICellSource
{
    // The parser walks a page by recursion.
    private const int DeepestNesting = 500;

    private static readonly string[] TitleElements = ["caption", "h1", "h2", "h3", "h4", "h5", "h6", "p"];

    public static bool Recognises(string sample) =>
        sample.Contains("<table", StringComparison.OrdinalIgnoreCase) || PageStart().IsMatch(sample);

    public IEnumerable<Sheet> Sheets(Stream stream)
    {
        var text = file.ReadAll(stream);
        WholeFile.RequireAtMost(FileLimits.WebPageMarks, marks: "<=", text);

        var rows = Damage.Guard(() => RowsOf(text).ToList(), new CellMessages.WebPageUnreadable());
        yield return new Sheet(Name: null, rows) { AssumedEncoding = file.AssumedEncoding };
    }

    private IEnumerable<Row> RowsOf(string text)
    {
        var page = new HtmlDocument { OptionMaxNestedChildNodes = DeepestNesting };
        page.LoadHtml(text);
        if (!page.DocumentNode.Descendants("tr").Any())
            throw Damage.Unreadable(new CellMessages.WebPageUnreadable());

        var row = new RowBuilder(sheet: null);
        Dictionary<int, int> coveredThroughRow = [];
        var budget = new MemoryBudget(new CellMessages.TooMuchToHold());
        foreach (var node in page.DocumentNode.Descendants())
        {
            clock.Check();
            if (!IsTableRow(node) && !IsTitle(node))
                continue;

            row.Start(row.Number + 1);
            if (IsTableRow(node))
                Fill(row, node, coveredThroughRow);
            else
                row.Set(0, CellOf(node));

            if (!row.HasCells)
                continue;

            var taken = row.Take();
            budget.Spend(taken.Bytes);
            yield return taken;
        }
    }

    /// <summary>A merged cell's text stands in its first place, as in a workbook.</summary>
    private static void Fill(RowBuilder row, HtmlNode tableRow, Dictionary<int, int> coveredThroughRow)
    {
        var column = 0;
        foreach (var cell in tableRow.ChildNodes.Where(node => node.Name is "td" or "th"))
        {
            while (coveredThroughRow.GetValueOrDefault(column) >= row.Number)
                column++;

            row.Set(column, CellOf(cell));
            var end = column + Span(cell, "colspan");
            var lastRow = row.Number + Span(cell, "rowspan") - 1;
            for (; column < end && column <= FileLimits.Columns; column++)
                coveredThroughRow[column] = lastRow;
        }
    }

    private static int Span(HtmlNode cell, string name) =>
        Math.Clamp(cell.GetAttributeValue(name, 1), 1, ushort.MaxValue);

    /// <summary>A row that holds a table only lays out the page.</summary>
    private static bool IsTableRow(HtmlNode node) => node.Name == "tr" && !node.Descendants("table").Any();

    private static bool IsTitle(HtmlNode node) =>
        TitleElements.Contains(node.Name) && !node.Descendants("table").Any() && !node.Ancestors().Any(IsTableRow);

    private static Cell CellOf(HtmlNode node)
    {
        var text = WebUtility.HtmlDecode(string.Concat(node.Descendants().Select(TextOf)));
        return Cell.Trimmed(Blanks().Replace(text, " "));
    }

    private static string TextOf(HtmlNode node) =>
        node switch
        {
            // A raised digit is a note's mark, and must not join the number before it.
            HtmlTextNode text when text.Ancestors("sup").Any() => $" ({text.Text.Trim(' ', '(', ')')})",
            HtmlTextNode { ParentNode.Name: not ("script" or "style") } text => text.Text,
            { Name: "br" or "p" or "div" } => " ",
            _ => "",
        };

    [GeneratedRegex(@"\A\s*<(!doctype html|html)", RegexOptions.IgnoreCase)]
    private static partial Regex PageStart();

    [GeneratedRegex(@"[ \t\r\n]+")]
    private static partial Regex Blanks();
}
