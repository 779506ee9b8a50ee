using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Cells;

/// <summary>Finds what sets a text file's columns apart, by trying each separator on its first lines.</summary>
internal static class Separators
{
    /// <summary>Stands for any run of blanks.</summary>
    public const char Blanks = ' ';

    // On a tie the earlier wins.
    private const string Delimiters = "\t;,|";
    private const string UsualDelimiters = "\t;,";
    private const string UnmistakableDelimiters = "\t;|";

    // Those between four ages across.
    private const int FewestCuts = 3;

    private const int RowsTried = 300;

    // Tuned so that cutting at decimal commas, which gives many clean numbers and some miscut ones, loses.
    private const int MiscutPenalty = 3;

    public static char Find(string sample)
    {
        var best = Delimiters
            .Select(delimiter => (Delimiter: delimiter, Score: Score(sample, delimiter)))
            .MaxBy(trial => trial.Score);
        if (best.Score > 0)
            return best.Delimiter;

        // Where the ages run across, no row but the header has one.
        foreach (var delimiter in UnmistakableDelimiters)
        {
            if (CutsMostLines(sample, delimiter))
                return delimiter;
        }

        // Blanks come last, as they also split "5 a 9".
        if (Score(sample, Blanks) > 0)
            return Blanks;

        return UsualDelimiters.MaxBy(delimiter => sample.AsSpan().Count(delimiter));
    }

    private static bool CutsMostLines(string sample, char delimiter)
    {
        var lines = sample.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return lines.Count(line => line.AsSpan().Count(delimiter) >= FewestCuts) * 2 >= Math.Max(lines.Length, 2);
    }

    /// <summary>How cleanly a separator cuts rows into an age and numbers.</summary>
    private static int Score(string sample, char separator)
    {
        var dataRows = TextRows
            .OfSample(sample, new TextLayout(separator))
            .Take(RowsTried)
            .Select(row => Array.FindAll(row.Cells, cell => cell.Text.Any(char.IsAsciiDigit)))
            .Where(cells => cells.Count(IsClean) >= 2 && cells.Any(IsAge))
            .ToList();
        if (dataRows.Count < 2)
            return 0;

        return dataRows.Sum(cells => cells.Count(IsClean) - MiscutPenalty * cells.Count(IsMiscut));
    }

    private static bool IsAge(Cell cell) => AgeLabels.Parse(cell.Text).IsAge;

    private static bool IsClean(Cell cell) => cell.IsNumber || IsAge(cell);

    private static bool IsMiscut(Cell cell) => cell.Text.AsSpan().ContainsAny("\t;|") || HoldsSeveralNumbers(cell);

    private static bool HoldsSeveralNumbers(Cell cell) =>
        char.IsAsciiDigit(cell.Text[0]) && cell.Text.AsSpan().CountAny('.', ',', ' ') > 1 && !IsClean(cell);
}
