using LifeTableApi.Domain.Forecasting;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Projections;
using LifeTableApi.Requests;

namespace LifeTableApi.Features.Cohorts;

/// <summary>
/// The table of those born in a year, from the rates observed since and the automatic forecast of the rest.
/// </summary>
internal sealed record CohortRequest : SeriesRequest, IOfOneSex, IRatesByYear, IAutomaticChoices
{
    /// <summary>The population described.</summary>
    [Required]
    public Sex? Sex { get; init; }

    /// <summary>The date of birth, as a decimal year: 1960.5 for those born in 1960.</summary>
    [Required]
    public double? Born { get; init; }

    /// <summary>Death rates per person-year: a row for each of years, with a value for each age.</summary>
    public double?[]?[]? Mx { get; init; }

    /// <summary>With population, in place of mx: the deaths, in the same rows.</summary>
    public double?[]?[]? Deaths { get; init; }

    /// <summary>With deaths: the person-years in which they occurred.</summary>
    public double?[]?[]? Population { get; init; }

    /// <summary>
    /// The last year of the data that the coefficients saw: 2020 (the default), or 1995 or 1980 for a back-test.
    /// </summary>
    public int? LearnedTo { get; init; }

    /// <summary>
    /// How the gain in life expectancy is shared among the ages. The default is decline, the UN's pattern.
    /// </summary>
    public ForecastPattern? Pattern { get; init; }
}
