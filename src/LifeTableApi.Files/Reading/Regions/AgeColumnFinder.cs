using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Regions;

/// <summary>Finds the column that the ages run down.</summary>
internal static class AgeColumnFinder
{
    // These bound the work on a large sheet.
    private const int ColumnsTried = 100;
    private const int TextsTried = 600;
    private const int CellsTriedAbove = 40;

    // Longer text, alone on its row, is a title and not the column's heading.
    private const int LongestLoneHeading = 15;

    // With fewer, and no heading to say so, numbers are too easily taken for ages.
    private const int FewestUnheadedAges = 3;

    // Under an age heading, a column that has more than one other number to this many ages is one of values.
    private const int AgesForEachOtherNumber = 4;

    /// <summary>Why a column is taken for ages, from the weakest reason to the strongest.</summary>
    private enum Evidence
    {
        None,
        RegularNumbers,
        GroupsFromZero,
        Labels,
        Heading,
        HeadingAndLabels,
        NamedByUser,
    }

    /// <summary>The one with the strongest evidence; null if the sheet has none.</summary>
    /// <param name="named">The column that the user named, which rules out all others.</param>
    public static int? Find(SheetSample sample, string? named)
    {
        var tried = Math.Min(sample.Width, named is null ? ColumnsTried : FileLimits.Columns);
        return Best(sample, Enumerable.Range(0, tried), named, weakest: Evidence.RegularNumbers);
    }

    /// <summary>The best of some columns, if it has more for it than numbers that rise by ones.</summary>
    public static int? FindSure(SheetSample sample, IEnumerable<int> columns) =>
        Best(sample, columns.Take(ColumnsTried), named: null, weakest: Evidence.GroupsFromZero);

    /// <summary>Also true of "Age at death", which names a measure too.</summary>
    public static bool OpensWithAge(string text) => IsAgeHeading(text) || IsAgeHeading(text.Split(' ', '_')[0]);

    private static bool HasFewGaps(List<AgeLabel> ages) => ages.Count * 2 > ages.Max(label => label.Start);

    private static int? Best(SheetSample sample, IEnumerable<int> columns, string? named, Evidence weakest)
    {
        var strongest = columns.GroupBy(column => Weigh(sample, column, named)).MaxBy(group => group.Key);
        if (strongest is null || strongest.Key < weakest)
            return null;
        if (strongest.Key is not (Evidence.Heading or Evidence.HeadingAndLabels) || strongest.Count() == 1)
            return strongest.First();

        // Among panels side by side, each with the same heading, the first stands for all.
        var rivals = strongest.DistinctBy(column => TextsAboveAges(sample, column).LastOrDefault());
        return rivals.MaxBy(column => Fitness(DistinctTexts(sample, column)));
    }

    /// <summary>
    /// Tells ages from the codes, ends and midpoints that come with them: they start at 0, and may be worded, as 100+
    /// is.
    /// </summary>
    private static (bool StartsAtZero, bool IsWorded) Fitness(List<ColumnText> texts) =>
        (texts.Exists(text => text.Label is { IsAge: true, Start: 0 }), texts.Exists(text => text.IsWordedAge));

    private static Evidence Weigh(SheetSample sample, int column, string? named)
    {
        var texts = DistinctTexts(sample, column);
        var ages = texts.Select(text => text.Label).Where(label => label.IsAge).ToList();

        // In a long file sorted by age, the sample may hold only one.
        if (ages.Count < (sample.IsWhole ? 2 : 1))
            return Evidence.None;

        var headings = TextsAboveAges(sample, column);
        if (named is not null)
            return ColumnNames.Match(named, column, headings) ? Evidence.NamedByUser : Evidence.None;

        var hasLabels = texts.Count(text => text.IsWordedAge) >= 2;
        var otherNumbers = texts.Count(text => text.IsOtherNumber);
        if (headings.Exists(IsAgeHeading) && otherNumbers * AgesForEachOtherNumber <= ages.Count)
            return hasLabels ? Evidence.HeadingAndLabels : Evidence.Heading;
        if (ages.Count < FewestUnheadedAges)
            return Evidence.None;
        if (hasLabels)
            return Evidence.Labels;
        if (headings.Exists(OpensWithAge) && otherNumbers * AgesForEachOtherNumber <= ages.Count && HasFewGaps(ages))
            return Evidence.Heading;

        var isMostlyAges = ages.Count * 2 >= texts.Count - headings.Count;
        return isMostlyAges && !IsHeadedOtherwise(headings) ? WeighNumbers(ages) : Evidence.None;
    }

    /// <summary>Bare numbers are ages only if they step as ages do: by fives after childhood, or by ones.</summary>
    private static Evidence WeighNumbers(List<AgeLabel> ages)
    {
        var starts = ages.Select(label => label.Start).Distinct().Order().ToArray();
        var isAbridged = starts.All(age => age <= 5 || age % 5 == 0);
        var isConsecutive = starts[^1] - starts[0] == starts.Length - 1;
        if (!isAbridged && !isConsecutive)
            return Evidence.None;

        // 0, 1, 2, 3… may only number the rows. 0, 1, 5, 10… can't.
        return starts[0] == 0 && !isConsecutive ? Evidence.GroupsFromZero : Evidence.RegularNumbers;
    }

    private static List<ColumnText> DistinctTexts(SheetSample sample, int column) =>
        sample
            .Rows.Where(row => row.HasSeveralTexts)
            .Select(row => row[column])
            .Where(cell => !cell.IsEmpty)
            .Distinct()
            .Take(TextsTried)
            .Select(cell => new ColumnText(cell.Text, AgeLabels.Parse(cell.Text)))
            .ToList();

    private static List<string> TextsAboveAges(SheetSample sample, int column) =>
        sample
            .Rows.Where(row => !row[column].IsEmpty)
            .Take(CellsTriedAbove)
            .TakeWhile(row => !AgeLabels.Parse(row[column].Text).IsAge)
            .Where(row => row.HasSeveralTexts || row[column].Text.Length <= LongestLoneHeading)
            .Select(row => row[column].Text)
            .ToList();

    private static bool IsAgeHeading(string text) =>
        text.Length < Heading.TitleLength && Heading.Parse(text).IsAgeHeading;

    private static bool IsHeadedOtherwise(List<string> headings) =>
        headings.Count > 0 && Heading.Parse(headings[^1]) is { NamesMeasure: true } or { IsKeyHeading: true };

    private readonly record struct ColumnText(string Text, AgeLabel Label)
    {
        /// <summary>Such as "1-4", which can be little else.</summary>
        public bool IsWordedAge => Label.IsAge && !Label.FromDate && !Numbers.IsNumber(Text);

        public bool IsOtherNumber => Label.Kind == AgeKind.None && Numbers.IsNumber(Text);
    }
}
