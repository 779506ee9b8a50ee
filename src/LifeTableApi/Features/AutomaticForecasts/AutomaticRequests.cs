using LifeTableApi.Domain.Forecasting;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Projections;
using LifeTableApi.Requests;

namespace LifeTableApi.Features.AutomaticForecasts;

/// <summary>What an automatic forecast needs besides its rates.</summary>
internal abstract record AutomaticSettings : ForecastRequest, IAutomaticChoices
{
    /// <summary>One table is enough: the pace is then that of all countries at its level.</summary>
    public const int FewestYears = 1;

    /// <summary>
    /// The last year of the data that the coefficients saw: 2020 (the default), or 1995 or 1980 for a back-test.
    /// </summary>
    public int? LearnedTo { get; init; }

    /// <summary>
    /// How the gain in life expectancy is shared among the ages. The default is decline, the UN's pattern.
    /// </summary>
    public ForecastPattern? Pattern { get; init; }

    /// <summary>For a file that names no years: the date of its tables, as a decimal year.</summary>
    public double? InitialDate { get; init; }
}

/// <summary>An automatic forecast of one population.</summary>
internal sealed record AutomaticRequest : AutomaticSettings, IOfOneSex, IRatesByYear
{
    /// <summary>The population described.</summary>
    [Required]
    public Sex? Sex { get; init; }

    /// <summary>Death rates per person-year: a row for each of years, with a value for each age.</summary>
    public double?[]?[]? Mx { get; init; }

    /// <summary>With population, in place of mx: the deaths, in the same rows.</summary>
    public double?[]?[]? Deaths { get; init; }

    /// <summary>With deaths: the person-years in which they occurred.</summary>
    public double?[]?[]? Population { get; init; }

    /// <summary>Life expectancies to follow in place of the trend, in years: one for each date.</summary>
    public double?[]? E0 { get; init; }
}

/// <summary>An automatic forecast of both sexes together.</summary>
internal sealed record AutomaticBySexRequest : AutomaticSettings
{
    /// <summary>The male rates.</summary>
    [Required]
    public RatesOfSex? Male { get; init; }

    /// <summary>The female rates.</summary>
    [Required]
    public RatesOfSex? Female { get; init; }
}
