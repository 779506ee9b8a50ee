using System.Text.RegularExpressions;

namespace LifeTableApi.Files.Reading.Cells.Statistics;

/// <summary>The identifiers that SDMX structures commonly give to their concepts.</summary>
internal static partial class CodedColumns
{
    public static bool IsMeasure(string id) => MeasureId().IsMatch(id);

    public static bool IsUnit(string id) => UnitId().IsMatch(id);

    [GeneratedRegex("^(MEASURE|INDICATOR|INDIC_[A-Z]+|DATA_TYPE|TIPO_DATO|STATISTIC)$", RegexOptions.IgnoreCase)]
    private static partial Regex MeasureId();

    [GeneratedRegex("^(UNIT|UNIT_MEASURE)$", RegexOptions.IgnoreCase)]
    private static partial Regex UnitId();
}
