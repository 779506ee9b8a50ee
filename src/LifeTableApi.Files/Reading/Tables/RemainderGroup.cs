using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Tables;

/// <summary>Gives its start to an open group that states none, as Y_OPEN doesn't.</summary>
internal static class RemainderGroup
{
    /// <summary>
    /// It starts after the oldest age that has a number, which differs by country and year. The empty rows of older
    /// ages are part of it.
    /// </summary>
    public static Run Placed(Run run, int column)
    {
        if (!run.Rows.Exists(row => row.Label.IsRemainder))
            return run;

        var others = run.Rows.Where(row => !row.Label.IsRemainder).ToList();
        var filled = others.FindAll(row => row.Label.IsAge && row.Row[column].IsNumber);
        if (filled.Count == 0)
            return run;

        var oldest = filled.MaxBy(row => row.Label.Start).Label;
        if (oldest.IsOpen)
            return run with { Rows = [.. run.Rows.Where(row => !row.Label.IsRemainder || !row.Row[column].IsMissing)] };

        var start = oldest.End ?? oldest.Start + 1;
        var kept = run.Rows.Where(row => !IsCovered(row));
        return run with
        {
            Rows = [.. kept.Select(row => row.Label.IsRemainder ? row with { Label = AgeLabel.Open(start) } : row)],
        };

        bool IsCovered(AgeRow row) =>
            row.Label is { IsAge: true, IsRemainder: false } && row.Label.Start >= start && row.Row[column].IsMissing;
    }
}
