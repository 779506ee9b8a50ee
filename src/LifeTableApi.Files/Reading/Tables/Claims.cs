using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Tables;

/// <summary>What a table's keys, headings or titles say its numbers are.</summary>
internal enum Claim
{
    Wanted,
    Nothing,

    /// <summary>A title names another measure, but may only be speaking loosely.</summary>
    SomethingElse,
    NotThis,
}

internal static class Claims
{
    /// <summary>The nearest word counts: the row's own key, then the column's heading, then a title.</summary>
    public static Claim Of(Candidate table, TableQuery query)
    {
        if (table.Run.KeyedMeasure is { } key)
            return key.Names(query.Measure) ? Claim.Wanted : Claim.NotThis;
        if (table.Columns.IsLabelled)
            return Claim.Wanted;

        var labels = table.Run.Block.Roles.ValueLabels;
        if (labels.Any(label => OfTitle(label, query) == Claim.Wanted))
            return Claim.Wanted;

        var title = labels.Count > 0 ? labels[0] : table.Run.Block.Titles.MeasureLine;
        return title is null ? Claim.Nothing : OfTitle(title, query);
    }

    private static Claim OfTitle(Heading title, TableQuery query)
    {
        var twin = TwinOf(query.Measure);
        if (!title.Mentions(query.Measure))
            return title.Mentions(twin) ? Claim.NotThis : Claim.SomethingElse;

        // "Deaths and population", over a file that holds both, doesn't say which these are.
        return query.HoldsOnlyThis || !title.Mentions(twin) ? Claim.Wanted : Claim.Nothing;
    }

    /// <summary>Taking a measure for its twin gives a table that looks right and isn't.</summary>
    private static Measure TwinOf(Measure measure) =>
        measure switch
        {
            Measure.Mx => Measure.Qx,
            Measure.Qx => Measure.Mx,
            Measure.Lx => Measure.PersonYears,
            Measure.PersonYears => Measure.Lx,
            Measure.Deaths => Measure.Population,
            Measure.Ratios => Measure.Qx,
            _ => Measure.Deaths,
        };
}
