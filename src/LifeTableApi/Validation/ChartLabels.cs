namespace LifeTableApi.Validation;

/// <summary>A client's name for a table, which a chart's legend must be able to show.</summary>
internal static class ChartLabels
{
    private const int LongestLabel = 40;

    /// <summary>One that is left out is no fault.</summary>
    public static void ChartLabel(this Faults faults, string field, string? label)
    {
        if (label is null)
            return;

        var fitsLegend = label.Length is > 0 and <= LongestLabel && label.All(CanBeDrawn);
        if (!fitsLegend)
            faults.Add(new LabelMessages.LabelNotOneShortLine(field, LongestLabel));
    }

    /// <summary>XML, and so SVG, can't hold U+FFFE or U+FFFF.</summary>
    private static bool CanBeDrawn(char character) => !char.IsControl(character) && character < '\uFFFE';
}
