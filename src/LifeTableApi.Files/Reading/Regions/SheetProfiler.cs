using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Regions;

/// <summary>Judges a sheet's shape from its first rows.</summary>
internal static class SheetProfiler
{
    /// <summary>Null if the sheet has no column of ages.</summary>
    public static SheetProfile? Profile(SheetSample sample, ReadOptions options) =>
        AgeColumnFinder.Find(sample, options.AgeColumn) is { } ageColumn ? Profile(sample, ageColumn) : null;

    public static SheetProfile Profile(SheetSample sample, int ageColumn)
    {
        var rows = Labelled(sample, ageColumn).ToList();
        var columns = ProfileColumns(sample, rows.FindAll(HasAgeAndMore));
        return new SheetProfile
        {
            AgeColumn = ageColumn,
            FirstValueColumn = FirstValueColumn(columns, ageColumn),
            Columns = columns,
            Sources = SourcesOf([.. rows.Where(HasAgeAndMore).Select(row => row.Row)], sample.Width),
            HasBirthRow = rows.Exists(row => row.Label.Kind == AgeKind.Birth),
            DecimalMark = AgreedDecimalMark(columns, ageColumn),
        };
    }

    private static IEnumerable<AgeRow> Labelled(SheetSample sample, int ageColumn)
    {
        var footnotes = new Footnotes(ageColumn);
        var labels = new KnownLabels();
        foreach (var row in sample.Rows)
        {
            var label = footnotes.Include(row) ? AgeLabel.None : labels.Of(row[ageColumn].Text);
            if (label.IsAge)
                footnotes.PassData();
            else
                footnotes.PassText(row);

            yield return new AgeRow(row, label);
        }
    }

    private static bool HasAgeAndMore(AgeRow row) =>
        row.Label.Kind is AgeKind.Age or AgeKind.Birth && row.Row.HasSeveralTexts;

    private static int[][] SourcesOf(List<Row> data, int width)
    {
        return data.Exists(row => row.Origins is not null)
            ? [.. Enumerable.Range(0, width).Select(SourcesOfColumn)]
            : [];

        int[] SourcesOfColumn(int column) =>
            [.. data.Where(row => !row[column].IsEmpty).Select(row => row.PlaceOf(column).Column).Distinct()];
    }

    private static ColumnProfile[] ProfileColumns(SheetSample sample, List<AgeRow> data)
    {
        var profiler = new ColumnProfiler([.. data.Select(row => row.Label)], sample.IsWhole);
        var columns = new ColumnProfile[sample.Width];
        for (var column = 0; column < columns.Length; column++)
            columns[column] = profiler.Profile([.. data.Select(row => row.Row[column])]);

        return columns;
    }

    /// <summary>Values start left of the ages only in numbers that can be neither a key nor a counter.</summary>
    private static int FirstValueColumn(ColumnProfile[] columns, int ageColumn)
    {
        for (var column = 0; column < ageColumn; column++)
        {
            if (columns[column] is { IsNumeric: true, IsCounter: false, CouldBeKey: false })
                return column;
        }
        return ageColumn + 1;
    }

    private static char? AgreedDecimalMark(ColumnProfile[] columns, int ageColumn)
    {
        var marks = columns
            .Where((profile, column) => column != ageColumn && profile.IsNumeric && !profile.LooksLikeKey)
            .SelectMany(profile => profile.DecimalMarks)
            .Distinct()
            .ToArray();
        return marks is [var only] ? only : null;
    }
}
