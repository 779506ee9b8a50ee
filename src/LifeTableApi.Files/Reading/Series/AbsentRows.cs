using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Series;

/// <summary>Stands an empty row in for each age group that a tabulation of counts has left out.</summary>
internal static class AbsentRows
{
    // A file's own rows count from 1.
    private static readonly Row Absent = new(Number: 0, Cells: []);

    public static bool IsAbsent(AgeRow row) => row.Row.Number == Absent.Number;

    public static AgeRow At(int age) => new(Absent, AgeLabel.From(age));

    /// <param name="rows">In order, with no overlap.</param>
    /// <param name="fromAge">Gaps below it are left as they are.</param>
    public static List<AgeRow> Inserted(List<AgeRow> rows, int fromAge)
    {
        List<AgeRow> filled = [rows[0]];
        for (var i = 1; i < rows.Count; i++)
        {
            var starts = StartsBefore(rows, i).ToList();
            if (starts.TrueForAll(age => age >= fromAge))
                filled.AddRange(starts.Select(At));
            filled.Add(rows[i]);
        }
        return filled;
    }

    private static IEnumerable<int> StartsBefore(List<AgeRow> rows, int i)
    {
        var previous = rows[i - 1].Label;
        var next = rows[i].Label.Start;
        var gapStart = EndOf(previous) ?? previous.Start + 1;
        var step = StepBefore(rows, i);
        for (var age = gapStart; age < next; age++)
        {
            var followsLabel = age == gapStart && previous.End is not null;
            if (followsLabel || (next - age) % step == 0)
                yield return age;
        }
    }

    /// <summary>
    /// The width of the groups about a gap. Groups don't narrow with age, so the older ones bound it.
    /// </summary>
    private static int StepBefore(List<AgeRow> rows, int i)
    {
        var previous = rows[i - 1].Label;
        var next = rows[i].Label;
        if (EndOf(next) is { } nextEnd)
            return Math.Max(1, nextEnd - next.Start);
        if (EndOf(previous) is { } previousEnd && previous.Start >= AgeGroups.UsualWidth)
            return previousEnd - previous.Start;

        int[] starts = [.. rows.Skip(i - 1).Select(row => row.Label.Start)];
        if (starts.Any(age => age > 1 && age % AgeGroups.UsualWidth != 0))
            return 1;

        int[] round = [.. starts.Where(age => age >= AgeGroups.UsualWidth)];
        var widths = round.Zip(round.Skip(1), (start, end) => end - start).ToList();

        // The last gap has no older group to go by.
        if (i == rows.Count - 1 && i >= 2)
            widths.Add(Math.Max(AgeGroups.UsualWidth, previous.Start - rows[i - 2].Label.Start));
        return widths.DefaultIfEmpty(AgeGroups.UsualWidth).Min();
    }

    /// <summary>Labels such as 5-10 name the next group's start.</summary>
    private static int? EndOf(AgeLabel label)
    {
        var namesNextStart = label.End % AgeGroups.UsualWidth == 1 && label.End - label.Start >= AgeGroups.UsualWidth;
        return namesNextStart ? label.End - 1 : label.End;
    }
}
