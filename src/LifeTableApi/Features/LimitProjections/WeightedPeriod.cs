using System.Globalization;
using LifeTableApi.Projections;
using LifeTableApi.Results;

namespace LifeTableApi.Features.LimitProjections;

/// <summary>A table between the initial one and the limit.</summary>
internal sealed record WeightedPeriod : PeriodTable
{
    public WeightedPeriod(LifeTableResult table, double date, double weight)
        : base(table, date) => Weight = weight;

    /// <summary>In a projection toward a limit: the initial table's share, from 1 down to 0.</summary>
    [JsonPropertyOrder(FieldOrder.Leading)]
    public double Weight { get; }

    protected override IEnumerable<KeyValuePair<string, string>> MethodOnSheet() =>
        base.MethodOnSheet().Append(new("weight", Weight.ToString(CultureInfo.InvariantCulture)));
}
