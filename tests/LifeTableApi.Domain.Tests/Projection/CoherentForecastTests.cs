using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Domain.Tests.Forecasting;

namespace LifeTableApi.Domain.Tests.Projection;

public class CoherentForecastTests
{
    private static readonly CoherentForecast Sexes = new(Chile.Ages, Chile.Years, Chile.BothSexes(Chile.Years), []);

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Chiles_sexes_have_the_rates_worked_out_separately(int population)
    {
        var expected = Given.Json("chile-worked")["coherent"]!;

        var periods = Forecast(population, Given.Numbers(expected["answersAt"]));

        Assert.Equal((double)expected["c1"]![population]!, Sexes.OwnFactors[population].C1, 1e-6);
        foreach (var (i, period) in periods.Index())
            Near.Relative(Given.Numbers(expected["mx"]![population]![i]), period.Table.Mx, 1e-5);
    }

    [Fact]
    public void The_ratios_between_populations_tend_to_constants()
    {
        var men = Forecast(population: 0, [2250, 2300]);
        var women = Forecast(population: 1, [2250, 2300]);

        IEnumerable<double> Ratios(int date) =>
            men[date].Table.Mx.Zip(women[date].Table.Mx, (male, female) => male / female);
        Near.Relative(Ratios(0), Ratios(1), 1e-3);
    }

    [Fact]
    public void A_region_with_no_deaths_at_an_age_borrows_a_rate_there_and_says_so()
    {
        WarningLog warnings = [];
        var whole = Chile.Series(Sex.Male, Chile.Years);
        var small = whole with
        {
            Rates = [.. whole.Rates.Select(row => row.Select((m, x) => x == 2 ? 0 : m).ToArray())],
        };

        var model = new CoherentForecast(Chile.Ages, Chile.Years, [whole, small], warnings);

        Assert.Equal(whole.Rates.Min(row => row[2]) / 2, model.JumpOffTable(1, Given.Builder, new()).Mx[2], 1e-12);
        Assert.Contains(warnings, warning => warning is { Code: WarningCode.ZeroRateReplaced, Age: 5 });
    }

    private static IReadOnlyList<ForecastTable> Forecast(int population, double[] dates) =>
        Sexes.Forecast(population, dates, 0.95, Given.Builder, new(), []);
}
