using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Tables;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading;

/// <summary>A measure that a file names.</summary>
/// <param name="Column">The letter and headings of the first column that holds it.</param>
/// <param name="SignificantDigits">The median over that column's numbers: 2 for 0.0012, and 5 for 98,765.</param>
/// <param name="IsCertain">False where its heading has other meanings too, as dx and Ex have.</param>
public sealed record HeldMeasure(Measure Measure, string Column, int SignificantDigits, bool IsCertain)
{
    /// <summary>The significant digits that a tenth of its numbers reach, as rates do at old ages.</summary>
    public int UpperDigits { get; init; }
}

/// <summary>Which measures a file's words or numbers show, judged from its first rows alone.</summary>
public static class MeasureInventory
{
    // Enough to reach every indicator of a long download that is sorted by place or year.
    private const int RowsRead = 5000;

    private static readonly Measure[] Inputs =
    [
        .. Enum.GetValues<Measure>().Except([Measure.Width, Measure.Other, Measure.NetMigration]),
    ];

    /// <param name="open">Gives a new seekable stream over the file.</param>
    /// <returns>In the order of <see cref="Measure"/>. Empty if the file names none.</returns>
    public static IReadOnlyList<HeldMeasure> Of(Func<Stream> open, ReadOptions options, CancellationToken cancellation)
    {
        Dictionary<Measure, Holding> holdings = [];
        ColumnRoles? roles = null;
        var evidence = NumberEvidence.None;
        var rows = 0;
        foreach (var run in new RunReader(open, options, cancellation).Read())
        {
            if (!ReferenceEquals(roles, run.Block.Roles))
            {
                roles = run.Block.Roles;
                evidence = NumberEvidence.Of(run);
            }
            foreach (var column in roles.Values)
                Note(holdings, run, column, evidence);

            rows += run.Length;
            if (rows >= RowsRead)
                break;
        }
        return [.. holdings.OrderBy(pair => pair.Key).Select(pair => pair.Value.As(pair.Key))];
    }

    private static void Note(
        Dictionary<Measure, Holding> holdings,
        Run run,
        HeadedColumn column,
        NumberEvidence evidence
    )
    {
        foreach (var measure in Inputs)
        {
            var certainty = CertaintyOf(measure, run, column, evidence);
            if (certainty == Certainty.None)
                continue;

            if (!holdings.TryGetValue(measure, out var holding) || certainty > holding.Certainty)
            {
                holding = new Holding(column.Description, certainty);
                holdings[measure] = holding;
            }
            if (holding.Column == column.Description)
            {
                holding.Digits.AddRange(
                    ColumnNumbers.Of(run, column.Index).Values.Where(value => value > 0).Select(Digits.Significant)
                );
            }
        }
    }

    private static Certainty CertaintyOf(Measure measure, Run run, HeadedColumn column, NumberEvidence evidence)
    {
        if (run.KeyedMeasure is { } key)
            return key.CertaintyOf(measure);
        if (evidence.Contradicts(column, measure))
            return Certainty.None;
        if (evidence.Confirms(column, measure) && column.Assigned is null)
            return Certainty.Certain;
        if (column.Assigned is not null || column.MeasureHeading is not null)
            return column.CertaintyOf(measure);

        var isTitled = run.Block.Titles.MeasureLine?.Names(measure) == true;
        return isTitled ? Certainty.Possible : Certainty.None;
    }

    private sealed record Holding(string Column, Certainty Certainty)
    {
        public List<int> Digits { get; } = [];

        public HeldMeasure As(Measure measure)
        {
            var sorted = Digits.Order().ToList();
            var median = sorted.ElementAtOrDefault(sorted.Count / 2);
            return new HeldMeasure(measure, Column, median, IsCertain: Certainty >= Certainty.Certain)
            {
                UpperDigits = sorted.ElementAtOrDefault(sorted.Count * 9 / 10),
            };
        }
    }
}
