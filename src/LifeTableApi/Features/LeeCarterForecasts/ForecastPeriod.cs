using LifeTableApi.Projections;
using LifeTableApi.Results;

namespace LifeTableApi.Features.LeeCarterForecasts;

/// <summary>A table that the model gives for one value of its index.</summary>
internal sealed record ForecastPeriod : PeriodTable
{
    public ForecastPeriod(LifeTableResult table, double date, double k)
        : base(table, date) => K = k;

    /// <summary>In a Lee-Carter forecast: the mortality index on this date.</summary>
    [JsonPropertyOrder(FieldOrder.Leading)]
    public double K { get; }
}
