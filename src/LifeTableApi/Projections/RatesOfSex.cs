using LifeTableApi.Domain.Projection;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Projections;

/// <summary>One sex's series of rates.</summary>
internal sealed record RatesOfSex : IRatesByYear
{
    /// <summary>Death rates per person-year: a row for each of years, with a value for each age.</summary>
    public double?[]?[]? Mx { get; init; }

    /// <summary>With population, in place of mx: the deaths, in the same rows.</summary>
    public double?[]?[]? Deaths { get; init; }

    /// <summary>With deaths: the person-years in which they occurred.</summary>
    public double?[]?[]? Population { get; init; }

    /// <summary>Life expectancies to follow in place of the trend, in years: one for each date.</summary>
    public double?[]? E0 { get; init; }

    /// <summary>The male series and then the female one, for rates that have passed their rules.</summary>
    public static RateSeries[] Pair(RatesOfSex male, RatesOfSex female) =>
        [male.ToSeries(Sex.Male, male.E0), female.ToSeries(Sex.Female, female.E0)];
}
