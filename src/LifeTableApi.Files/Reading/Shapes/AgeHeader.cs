using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Reading.Shapes;

/// <summary>A header that has ages along one of its rows.</summary>
/// <param name="Rows">Top first.</param>
/// <param name="AgeRow">One of them.</param>
/// <param name="Ages">What each of its cells names, by column.</param>
internal sealed record AgeHeader(IReadOnlyList<Row> Rows, Row AgeRow, AgeInHeading?[] Ages)
{
    private const int RowsTried = 40;
    private const int MostRowsAbove = 3;
    private const int MostRowsBelow = 2;

    // Fewer rising numbers may be there by chance, unless the user says that they are ages.
    private const int FewestAges = 4;
    private const int FewestStatedAges = 2;

    // 0, 1, 2… may only number the columns, unless they go on as far as this.
    private const int OldAge = 50;

    public int FirstColumn { get; } = Array.FindIndex(Ages, age => age is not null);

    public int LastRow => Rows[^1].Number;

    /// <summary>Null if the sheet has none above its first data, or the user says that the ages run down.</summary>
    public static AgeHeader? Find(SheetView view)
    {
        var isStated = view.Options.Ages == AgeDirection.Across;
        if (view.Options.Ages == AgeDirection.Down || (!isStated && view.Options.AgeColumn is not null))
            return null;

        foreach (var (index, row) in view.Rows.Take(RowsTried).Index())
        {
            var ages = Array.ConvertAll(row.Cells, cell => cell.IsEmpty ? null : AgeInHeading.Parse(cell.Text));
            if (KeepSeries(ages, isStated))
                return Around(view, index, ages);
            if (!isStated && row.Cells.Count(RowKinds.IsQuantity) >= FewestAges)
                return null;
        }
        return null;
    }

    /// <summary>Clears the ages of any stem that has too few, such as a lone e0.</summary>
    /// <returns>Whether any stem's run as ages do.</returns>
    private static bool KeepSeries(AgeInHeading?[] ages, bool isStated)
    {
        var fewest = isStated ? FewestStatedAges : FewestAges;
        var series = ages.OfType<AgeInHeading>()
            .GroupBy(age => age.Stem)
            .Where(stem => stem.Count() >= fewest)
            .ToList();
        for (var column = 0; column < ages.Length; column++)
        {
            if (!series.Exists(stem => stem.Key == ages[column]?.Stem))
                ages[column] = null;
        }
        return series.Exists(stem => isStated || RunAsAges([.. stem]));
    }

    private static bool RunAsAges(AgeInHeading[] series)
    {
        var starts = series
            .Where(age => !age.Label.IsRemainder)
            .Select(age => age.Label.Start)
            .Distinct()
            .Order()
            .ToArray();
        if (starts.Length < FewestAges)
            return false;
        if (series.Count(age => age.Label is { End: not null, FromDate: false }) * 2 > series.Length)
            return true;

        var isAbridged = starts.All(age => age <= 5 || age % 5 == 0) && starts[^1] >= 10;
        var isConsecutive = starts[^1] - starts[0] == starts.Length - 1;
        var rises = series.Zip(series.Skip(1)).Count(pair => pair.Second.Label.Start >= pair.First.Label.Start);
        var isInOrder = series[0].Label.Start == 0 && rises * 4 >= (series.Length - 1) * 3;
        return isInOrder && (isAbridged || (isConsecutive && starts[^1] >= OldAge));
    }

    /// <summary>
    /// Takes in the rows above and below that head the same columns, as with the sexes under each age.
    /// </summary>
    private static AgeHeader Around(SheetView view, int index, AgeInHeading?[] ages)
    {
        var first = Array.FindIndex(ages, age => age is not null);
        var below = view.Rows.Skip(index + 1).Take(MostRowsBelow).TakeWhile(IsLowerRow).ToList();

        var mostAbove = Math.Max(0, view.Options.HeaderRows - 1 - below.Count ?? MostRowsAbove);
        var above = view.Rows.Take(index).Reverse().Take(mostAbove).TakeWhile(IsUpperRow).Reverse();
        return new AgeHeader([.. above, view.Rows[index], .. below], view.Rows[index], ages);

        bool IsUpperRow(Row row) => first > 0 && row.Cells.Length > first;

        bool IsLowerRow(Row row)
        {
            var cells = row.Cells.Skip(first).Where(cell => !cell.IsMissing).ToList();
            var areYears =
                cells.DistinctBy(cell => cell.Text).Count() * 2 <= cells.Count && !cells.Exists(RowKinds.IsQuantity);
            return cells.Count > 1 && (areYears || !cells.Exists(cell => cell.IsNumber));
        }
    }
}
