using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Forecasting;

/// <summary>
/// One population's past as the forecast takes it: five-year means, from birth, with a rate in the open group.
/// </summary>
/// <param name="Rates">A row for each span, on the shifter's ages.</param>
/// <param name="FirstAge">That of the input, and so of the results.</param>
internal sealed record PreparedPast(RateShifter Shifter, double[][] Rates, int FirstAge)
{
    /// <summary>About the last span, which alone is carried forward.</summary>
    public WarningLog Warnings { get; } = [];

    public static PreparedPast Of(
        AgeGrid ages,
        FiveYearMeans spans,
        RateSeries series,
        TableOptions options,
        TableBuilder builder
    )
    {
        var tables = spans
            .Of(series.Rates)
            .Select(means => builder.FromRates(series.Sex, ages, means, options, warnings: []));
        var shifter = new RateShifter(series.Sex, YoungerAges.FromBirth(ages), builder, options);
        return new PreparedPast(shifter, [.. tables.Select(YoungerAges.Before)], ages.FirstAge);
    }

    /// <summary>The last span's rates with no zero among them, and the same life expectancy.</summary>
    public double[] JumpOff()
    {
        var observed = Rates[^1];
        var zeroAges = Shifter.Ages.AgesWhere(group => observed[group] == 0);
        if (zeroAges.Length == 0)
            return observed;

        Warnings.Add(WarningCode.ZeroRateReplaced, zeroAges[0], new ForecastMessages.ZerosSpread(zeroAges));
        double[] alike = [.. observed.Select(_ => 1.0)];
        return Shifter.Reach(Shifter.E0(observed), ZeroRates.Filled(Shifter.Ages, observed), alike);
    }

    /// <summary>The table of some rates, without any ages that were borrowed.</summary>
    public LifeTable Published(double[] rates, WarningLog warnings)
    {
        var whole = Shifter.Table(rates, warnings);
        if (FirstAge == 0)
            return whole;

        var given = new AgeGrid(whole.Ages.Ages[whole.Ages.IndexOf(FirstAge)..]);
        return whole.Merge(given).WithRadix(whole.Radix);
    }
}
