using System.Collections.Frozen;
using System.Text.RegularExpressions;
using LifeTableApi.Domain.Construction;

namespace LifeTableApi.Files.Reading.Vocabulary;

/// <summary>Reads an age in minutes, hours, days, weeks or months, such as "de 28 dias a 11 meses".</summary>
internal static partial class InfantPhrase
{
    private const double Year = InfantBand.DaysInYear;
    private const double Month = Year / 12;

    // Years of 52 weeks, 365 days and 12 months all end within this many days of one another.
    private const double YearEndSlack = 1.5;

    // Months are read up to this age, which is as far as tables count in them.
    private const int MostYears = 5;

    private static readonly FrozenDictionary<string, double> DaysInUnit = new[]
    {
        (List: WordList.Minutes, Days: 1.0 / 24 / 60),
        (List: WordList.Hours, Days: 1.0 / 24),
        (List: WordList.Days, Days: 1.0),
        (List: WordList.Weeks, Days: 7.0),
        (List: WordList.Months, Days: Month),
        (List: WordList.Years, Days: Year),
    }
        .SelectMany(unit => Lexicon.Words(unit.List).Select(word => KeyValuePair.Create(word, unit.Days)))
        .ToFrozenDictionary();

    private static readonly FrozenSet<string> Below = Lexicon.Words(WordList.Below);
    private static readonly FrozenSet<string> Above = Lexicon.Words(WordList.Above);
    private static readonly FrozenSet<string> Fillers = Lexicon.Words(WordList.Filler);
    private static readonly FrozenSet<string> Periods = Lexicon.Words(WordList.InfantPeriod);
    private static readonly Regex One = Lexicon.Pattern(PatternList.One);

    /// <summary>
    /// Null if no number has such a unit. Otherwise it is no count of years, even where it can't be understood.
    /// </summary>
    public static AgeLabel? Parse(string folded)
    {
        var tokens = Tokens(folded);
        var amounts = Amounts(tokens);
        if (!amounts.Exists(amount => amount.Unit < Year))
            return null;
        if (!tokens.All(IsKnown) || amounts.Count > 2 || amounts[^1].Unit is not { } unit)
            return AgeLabel.None;

        var first = amounts[0].Number * (amounts[0].Unit ?? unit);
        var last = amounts[^1].Number * unit;
        if (tokens.Any(Below.Contains))
            return Label(from: amounts.Count == 1 ? 0 : first, to: last, lastNamed: last);
        if (tokens.Any(Above.Contains))
            return amounts.Count == 1 ? Label(first, to: Year, lastNamed: Year) : AgeLabel.None;

        // "28 days to 1 year" and "6-12 months" stop at the first birthday.
        var namesBirthday = amounts.Count == 2 && Math.Abs(last - Year) < 1;
        return Label(first, to: namesBirthday ? Year : last + unit, lastNamed: last);
    }

    /// <summary>Whether a label of unknown age speaks of days or months, and so of infants.</summary>
    public static bool NamesSmallUnit(string folded) =>
        Tokens(folded).Any(token => token.Length > 1 && DaysInUnit.GetValueOrDefault(token, Year) < Year);

    private static string[] Tokens(string folded) =>
        [.. Token().Matches(One.Replace(folded, "1")).Select(token => token.Value)];

    private static bool IsNumber(string token) => char.IsAsciiDigit(token[0]);

    private static bool IsKnown(string token)
    {
        if (IsNumber(token))
            return token.All(char.IsAsciiDigit);

        return DaysInUnit.ContainsKey(token)
            || Below.Contains(token)
            || Above.Contains(token)
            || Fillers.Contains(token)
            || Periods.Contains(token);
    }

    /// <summary>A unit counts only straight after its number: the d of "moins d'un an" is no day.</summary>
    private static List<Amount> Amounts(string[] tokens)
    {
        List<Amount> amounts = [];
        foreach (var (i, token) in tokens.Index())
        {
            if (!IsNumber(token))
                continue;

            var next = tokens.ElementAtOrDefault(i + 1) ?? "";
            var digits = string.Concat(token.TakeWhile(char.IsAsciiDigit));
            double? unit = DaysInUnit.TryGetValue(next, out var days) ? days : null;
            amounts.Add(new Amount(double.Parse(digits, CultureInfo.InvariantCulture), unit));
        }
        return amounts;
    }

    private static AgeLabel Label(double from, double to, double lastNamed)
    {
        if (to <= from)
            return AgeLabel.None;

        // "0-11 months" and "12-23 months" are ordinary groups.
        var start = from == 0 ? 0 : Birthday(from);
        var end = Birthday(to);
        if (start < end)
            return AgeLabel.Closed(start.Value, end.Value);

        var band = new InfantBand(from, end == 1 ? Year : to);
        return band.Width > 0 && band.To <= Year ? AgeLabel.Infant(new InfantAge(band, lastNamed)) : AgeLabel.None;
    }

    private static int? Birthday(double days)
    {
        var years = Math.Round(days / Year);
        return years is >= 1 and <= MostYears && Math.Abs(days - years * Year) < YearEndSlack ? (int)years : null;
    }

    [GeneratedRegex(@"[0-9]+(?:[.,][0-9]+)?|\p{L}+|[<>+≥]")]
    private static partial Regex Token();

    /// <param name="Unit">In days; null where the number has none of its own.</param>
    private readonly record struct Amount(double Number, double? Unit);
}
