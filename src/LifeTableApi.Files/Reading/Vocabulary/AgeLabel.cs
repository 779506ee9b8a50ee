using System.Collections.Frozen;
using System.Text.RegularExpressions;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Sources;

namespace LifeTableApi.Files.Reading.Vocabulary;

/// <summary>Birth is the row of CELADE's Pb. None is any text that is no age.</summary>
internal enum AgeKind
{
    None,
    Age,
    Birth,
    Unknown,
    Total,
}

/// <summary>What a cell of the age column says, in Spanish, Portuguese, English or French.</summary>
/// <param name="End">The age after the group, when the label gives it: 5 for "1-4".</param>
internal readonly partial record struct AgeLabel(
    AgeKind Kind,
    int Start = 0,
    int? End = null,
    bool IsOpen = false,
    bool FromDate = false
)
{
    private static readonly FrozenSet<string> Fillers = Words(
        "ano anos an ans annee annees year years yr yrs y age ages aged edad idade old de da do del d of from the los a al to ate hasta e et and ou o or u entre between than que en completos revolus cumplidos"
    );
    private static readonly FrozenSet<string> Below = Words("< menor menores menos under less below moins lt inferior");
    private static readonly FrozenSet<string> Above = Words(
        "+ & > ≥ mas mais plus over more above older up ge mayor mayores adelante acima w ω omega inf ∞"
    );

    private static readonly string[] Months =
    [
        "jan ene",
        "feb fev",
        "mar",
        "apr abr avr",
        "may mai",
        "jun jui",
        "jul",
        "aug ago aou",
        "sep set",
        "oct out",
        "nov",
        "dec dic dez",
    ];

    // The groups that a spreadsheet can take for a day and month, or a month and year.
    private static readonly (int, int)[] DateLikeGroups = [(1, 4), (5, 9), (10, 14), (1, 9), (5, 14)];

    public static AgeLabel Parse(Cell cell)
    {
        if (cell.Text.Length is 0 or > 60)
            return default;
        var text = Folding.WithoutNoteMark(Folding.Fold(cell.Text)).TrimEnd('.', ' ');
        if (text == "-1" || text is "infant" or "infants" or "infantil")
            return new(AgeKind.Age, 0, 1);
        if (WholeNumber().Match(text) is { Success: true } whole)
            return FromNumber(int.Parse(whole.Groups[1].Value, CultureInfo.InvariantCulture));
        if (
            text.Contains("e+")
            && Numbers.Parse(cell) is { Value: >= 0 and <= AgeGrid.OldestAge and var number }
            && number % 1 == 0
        )
        {
            return FromNumber((int)number);
        }
        if (BirthWords().IsMatch(text))
            return new(AgeKind.Birth);
        if (UnknownWords().IsMatch(text))
            return new(AgeKind.Unknown);
        if (TotalWords().IsMatch(text))
            return new(AgeKind.Total);
        text = Time().Replace(One().Replace(text, "1"), "");
        if (NoAge().IsMatch(text))
            return default;

        // A ratio's label may name both of its groups, as in "0-4 a 5-9".
        if (TwoGroups().Match(text) is { Success: true } two)
            text = two.Groups[1].Value;
        List<int> numbers = [];
        bool below = false,
            above = text.EndsWith('-');
        int? month = null;
        foreach (var token in Token().Matches(text).Select(match => match.Value))
        {
            if (char.IsAsciiDigit(token[0]))
            {
                numbers.Add(token.Length <= 4 ? int.Parse(token, CultureInfo.InvariantCulture) : 9999);
            }
            else if (Below.Contains(token))
            {
                below = true;
            }
            else if (Above.Contains(token))
            {
                above = true;
            }
            else if (Fillers.Contains(token))
            {
                continue;
            }
            else if (
                token.Length >= 3
                && Array.FindIndex(Months, names => names.Split(' ').Contains(token[..3])) is >= 0 and var index
            )
            {
                month = index + 1;
            }
            else
            {
                return default;
            }
        }

        return (month, numbers) switch
        {
            ({ } m, [var one]) => OfDate(one, m, one),
            ({ } m, [var day, var year]) => OfDate(day, m, year),
            (null, [> 31 and var year, var m, var day]) => OfDate(day, m, year),
            (null, [var day, var m, var year]) => OfDate(day, m, year) is { Kind: AgeKind.Age } label
                ? label
                : OfDate(m, day, year),
            (null, [<= AgeGrid.OldestAge and var age]) => below
                ? (age > 0 ? new(AgeKind.Age, 0, age) : default)
                : new(AgeKind.Age, age, IsOpen: above),
            (null, [<= AgeGrid.OldestAge and var from, var to]) when to >= from && to <= 999 => to > AgeGrid.OldestAge
                ? new(AgeKind.Age, from, IsOpen: true)
                : new(AgeKind.Age, from, below && to > from ? to : to + 1),
            _ => default,
        };
    }

    private static AgeLabel FromNumber(int number)
    {
        if (number <= AgeGrid.OldestAge)
            return new(AgeKind.Age, number);
        if (number == 999)
            return new(AgeKind.Unknown);

        // A date that lost its format shows as days since 1900.
        return number is > 36_000 and < 60_000 && DateTime.FromOADate(number) is var date
            ? OfDate(date.Day, date.Month, date.Year)
            : default;
    }

    private static AgeLabel OfDate(int day, int month, int year)
    {
        var group = (Math.Min(day, month), Math.Max(day, month));
        if (!DateLikeGroups.Contains(group))
            group = (month, year % 100);
        return DateLikeGroups.Contains(group)
            ? new(AgeKind.Age, group.Item1, group.Item2 + 1, FromDate: true)
            : default;
    }

    private static FrozenSet<string> Words(string words) => words.Split(' ').ToFrozenSet();

    [GeneratedRegex(@"^([0-9]{1,5})(?:[.,]0+)?$")]
    private static partial Regex WholeNumber();

    /// <summary>A fraction, a negative number, an exponent, or two numbers with only a blank between them; but not a date with dots.</summary>
    [GeneratedRegex(@"^(?![0-9]{2}\.[0-9]{2}\.[0-9]{4}$)(?:[-+]?[0-9]*[.,][0-9]|-[0-9]|.*[0-9](?:\.|e-?| )[0-9])")]
    private static partial Regex NoAge();

    [GeneratedRegex(@"\b(?:one|un|uno|um)\b")]
    private static partial Regex One();

    [GeneratedRegex(@"^(?:5? ?[ps][ _(]?b\)?|b|births?|nacimientos?|nacidos|nascimentos?|naissances?)(?:$|[ ,:(/-])")]
    private static partial Regex BirthWords();

    [GeneratedRegex(
        @"ignorad|^ign$|desconoc|desconhec|unknown|^unk$|inconnu|indetermin|\b(?:not|no|nao|non|sin|sem) (?:stated|specified|reported|known|especif|declar|inform|precis|consta|dato|edad|idade)|unspecified|^n\.?[de]$"
    )]
    private static partial Regex UnknownWords();

    [GeneratedRegex(@"^(?:sub-?)?tota(?:l|ux)|^all(?: ages)?$|^tod[ao]s|^tous|^ensemble$|^s[uo]ma?$")]
    private static partial Regex TotalWords();

    [GeneratedRegex(@"^([0-9]+ ?- ?[0-9]+) ?(?:/|a|to|->|→) ?[0-9]+ ?- ?[0-9]+$")]
    private static partial Regex TwoGroups();

    [GeneratedRegex(@"[ t][0-9]{1,2}:[0-9]{2}.*$")]
    private static partial Regex Time();

    [GeneratedRegex(@"[0-9]+|\p{L}+|[<>+&≥∞]")]
    private static partial Regex Token();
}
