using LifeTableApi.Domain.Forecasting;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests.Forecasting;

/// <summary>Chile's rates from 1950–55 to 2015–20, in the UN's World Population Prospects 2019.</summary>
internal static class Chile
{
    public static readonly AgeGrid Ages = AgeGrid.Abridged(100);
    public static readonly double[] Years = [.. Enumerable.Range(0, 14).Select(period => 1953.0 + 5 * period)];

    public static double[] Rates(Sex sex, double year) => Given.Column("chile-wpp2019", "mx", sex, year);

    public static RateSeries Series(Sex sex, IEnumerable<double> years) =>
        new(sex, [.. years.Select(year => Rates(sex, year))]);

    public static RateSeries[] BothSexes(IReadOnlyList<double> years) =>
        [Series(Sex.Male, years), Series(Sex.Female, years)];

    public static double E0(Sex sex, double year) =>
        Given.Builder.FromRates(sex, Ages, Rates(sex, year), new(), []).Ex[0];

    public static IReadOnlyList<PopulationForecast> Forecast(
        double[] years,
        double[] dates,
        AutomaticOptions? options = null,
        WarningLog? warnings = null
    )
    {
        warnings ??= [];
        return new AutomaticForecast(Ages, years, BothSexes(years), options ?? new(), Given.Builder, warnings).Forecast(
            dates,
            warnings
        );
    }
}
