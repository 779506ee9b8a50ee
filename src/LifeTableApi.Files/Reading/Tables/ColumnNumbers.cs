using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Tables;

/// <summary>
/// One column's numbers in order of age, read leniently: as evidence, and never to build a table from.
/// </summary>
internal sealed record ColumnNumbers(int[] Ages, double[] Values)
{
    public int Count => Ages.Length;

    /// <summary>The place of the last digit, such as 0.001.</summary>
    public double Step => Math.Pow(10, -Values.Select(Digits.Decimals).DefaultIfEmpty().Max());

    /// <summary>Cells that hold no number are left out.</summary>
    public static ColumnNumbers Of(Run run, int column)
    {
        SortedList<int, WrittenNumber> byAge = [];
        foreach (var (row, label) in run.Rows)
        {
            if (label is { IsAge: true, Part: null } && row[column].ReadNumber() is { } number)
                byAge.TryAdd(label.Start, number);
        }

        var mark = DecimalMarkOf(run, column, byAge.Values);
        return new ColumnNumbers([.. byAge.Keys], [.. byAge.Values.Select(number => number.ValueWith(mark))]);
    }

    /// <summary>Where nothing shows it, a column that starts with 100.000 has marks between its thousands.</summary>
    private static char DecimalMarkOf(Run run, int column, IList<WrittenNumber> numbers)
    {
        var sheet = run.Block.Profile;
        if (sheet[column].DecimalMarks is [var only])
            return only;
        if (sheet.DecimalMark is { } ofSheet)
            return ofSheet;

        var startsAtRadix = numbers is [{ IsAmbiguous: true, Value: 100 }, ..];
        return startsAtRadix
            ? WrittenNumber.NoMark
            : numbers.FirstOrDefault(number => number.IsAmbiguous).AmbiguousMark;
    }
}
