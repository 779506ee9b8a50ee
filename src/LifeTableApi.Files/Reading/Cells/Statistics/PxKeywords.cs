using System.Text.RegularExpressions;
using LifeTableApi.Files.Reading.Faults;

namespace LifeTableApi.Files.Reading.Cells.Statistics;

/// <summary>
/// The statements of a PC-Axis file before its data, each <c>KEYWORD[language]("subject")=values;</c>. Only those in
/// the file's main language are kept, which are the ones without a language.
/// </summary>
internal sealed partial class PxKeywords
{
    // Roughly what a statement takes, and each of its items while they are matched.
    private const int ItemBytes = 250;

    private readonly Dictionary<(string Keyword, string Subject), string> statements = [];

    public PxKeywords(string text)
    {
        var budget = new MemoryBudget(new CellMessages.TooMuchToHold());
        var start = 0;
        while (Head().Match(text, start) is { Success: true } head)
        {
            var keyword = head.Groups["keyword"].Value.ToUpperInvariant();
            var valuesStart = head.Index + head.Length;
            if (keyword == "DATA")
            {
                DataStart = valuesStart;
                return;
            }

            var end = EndOfStatement(text, valuesStart);
            budget.Spend(ItemBytes * (1L + Item().Count(text.AsSpan(head.Index..end))));

            var subject = string.Join(',', Items(head.Groups["subject"].Value));
            if (!head.Groups["language"].Success)
                statements[(keyword, subject)] = text[valuesStart..end];
            start = Math.Min(end + 1, text.Length);
        }

        throw Damage.Unreadable(new StatisticsMessages.PxLacks("DATA"));
    }

    public int DataStart { get; }

    public IReadOnlyList<string> List(string keyword, string subject = "") =>
        Items(statements.GetValueOrDefault((keyword, subject), ""));

    public string? One(string keyword, string subject = "") => List(keyword, subject) is [var first, ..] ? first : null;

    private static int EndOfStatement(string text, int start)
    {
        var isQuoted = false;
        for (var i = start; i < text.Length; i++)
        {
            if (text[i] == '"')
                isQuoted = !isQuoted;
            else if (text[i] == ';' && !isQuoted)
                return i;
        }
        return text.Length;
    }

    /// <summary>A long text is written as several quoted pieces with no comma between them.</summary>
    private static string[] Items(string values) => [.. Item().Matches(values).Select(TextOf)];

    private static string TextOf(Match item) =>
        item.Groups["piece"].Success
            ? string.Concat(item.Groups["piece"].Captures.Select(piece => piece.Value)).Trim()
            : item.Value;

    [GeneratedRegex(
        """
            \G [\s;]* (?<keyword>[A-Za-z][A-Za-z0-9_-]*) \s*
            (\[(?<language>[^\]]*)\] \s*)?
            (\((?<subject>(?>"[^"]*"|[^")])*)\) \s*)? =
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Head();

    [GeneratedRegex("""  ("(?<piece>[^"]*)" \s*)+ | [^\s,"]+  """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Item();
}
