using LifeTableApi.Domain.Projection;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Validation;

namespace LifeTableApi.Projections;

/// <summary>One population's past: its rates, or its deaths and people. Each has a row for each year.</summary>
internal interface IRatesByYear
{
    double?[]?[]? Mx { get; }

    double?[]?[]? Deaths { get; }

    double?[]?[]? Population { get; }
}

internal static class RatesByYear
{
    /// <summary>For rates that have passed their rules.</summary>
    public static RateSeries ToSeries(this IRatesByYear past, Sex sex, double?[]? e0 = null)
    {
        if (past.Mx is { } mx)
            return new RateSeries(sex, Rows(mx), e0?.Values());

        var exposure = Rows(past.Population!);
        double[][] rates = [.. Rows(past.Deaths!).Zip(exposure, Rates)];
        return new RateSeries(sex, rates, e0?.Values()) { Exposure = exposure };
    }

    private static double[][] Rows(double?[]?[] rows) => Array.ConvertAll(rows, row => row.Values());

    private static double[] Rates(double[] deaths, double[] exposure) =>
        [.. deaths.Zip(exposure, (died, years) => years > 0 ? died / years : 0)];
}
