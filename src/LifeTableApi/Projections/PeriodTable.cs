using System.Globalization;
using LifeTableApi.Results;

namespace LifeTableApi.Projections;

/// <summary>The table of one date of a projection.</summary>
internal record PeriodTable : LifeTableResult
{
    public const string DateKey = "date";

    public PeriodTable(LifeTableResult table, double date)
        : base(table) => Date = date;

    /// <summary>In a projection: the date, as a decimal year.</summary>
    [JsonPropertyOrder(FieldOrder.Leading)]
    public double Date { get; }

    protected override KeyValuePair<string, string>[] SheetKey() =>
        [new(DateKey, Date.ToString(CultureInfo.InvariantCulture))];
}
