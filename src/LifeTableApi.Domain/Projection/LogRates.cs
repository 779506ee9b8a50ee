using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Projection;

/// <summary>A series of death rates as Lee-Carter takes it: ln m(x, t), with a row for each year.</summary>
internal static class LogRates
{
    /// <summary>A zero has no logarithm: it takes the value that the same age has in the years around it.</summary>
    public static double[][] Of(RateSeries series, AgeGrid ages, IReadOnlyList<double> years, WarningLog warnings)
    {
        foreach (var row in series.Rates)
            ages.Require(row, "rates", m => m >= 0 && double.IsFinite(m));

        double[][] logs = [.. series.Rates.Select(Logarithms)];
        var allRows = Enumerable.Range(0, years.Count);
        for (var x = 0; x < ages.Count; x++)
        {
            int[] rowsWithDeaths = [.. allRows.Where(t => series.Rates[t][x] > 0)];
            if (rowsWithDeaths.Length == years.Count)
                continue;

            if (rowsWithDeaths.Length == 0)
            {
                var reason = new ProjectionMessages.RateAlwaysZero(series.Sex, ages[x]);
                throw new NoAnswerException(NoAnswerCode.NoDeaths, reason);
            }

            var knownYears = Array.ConvertAll(rowsWithDeaths, t => years[t]);
            var knownLogs = Array.ConvertAll(rowsWithDeaths, t => logs[t][x]);
            int[] zeroRows = [.. allRows.Except(rowsWithDeaths)];
            foreach (var t in zeroRows)
                logs[t][x] = Vectors.Interpolate(knownYears.Length, i => knownYears[i], i => knownLogs[i], years[t]);

            var zeroYears = Array.ConvertAll(zeroRows, t => years[t]);
            var warning = new ProjectionMessages.ZeroRateInterpolated(series.Sex, ages[x], zeroYears);
            warnings.Add(WarningCode.ZeroRateReplaced, ages[x], warning);
        }
        return logs;
    }

    private static double[] Logarithms(IReadOnlyList<double> rates) => Vectors.Of(rates.Count, x => Math.Log(rates[x]));
}
