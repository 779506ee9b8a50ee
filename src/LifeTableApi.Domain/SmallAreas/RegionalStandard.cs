using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Smoothing;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.SmallAreas;

/// <summary>Fits each table by itself, to the pooled rates of its sex.</summary>
/// <param name="ages">For TOPALS they end below 100, and the open group runs through age 99.</param>
internal sealed class RegionalStandard(AgeGrid ages, double[] pooledRates)
{
    /// <summary>Indirect standardisation: the pooled rates times ΣD / ΣE, whose log has the variance 1 / ΣD.</summary>
    public FittedRates Indirect(double[] deaths, double[] exposure)
    {
        var observed = ZeroDeaths.RaisedToHalf(deaths.Sum());
        var factor = observed / Vectors.Dot(exposure, pooledRates);
        var logRates = Array.ConvertAll(pooledRates, rate => Math.Log(factor * rate));
        return new FittedRates(logRates, SquareMatrix.Of(ages.Count, (_, _) => 1 / observed), degreesOfFreedom: 1);
    }

    /// <summary>A table with no deaths has no finite fit, and is standardised indirectly.</summary>
    public FittedRates ByTopals(double[] deaths, double[] exposure)
    {
        if (deaths.Sum() == 0)
            return Indirect(deaths, exposure);

        int[] bounds = [.. ages.Ages, Topals.Ages];
        var standard = Vectors.Of(Topals.Ages, age =>
            Math.Log(pooledRates[ages.GroupOf(Math.Max(age, ages.FirstAge))])
        );
        return Topals.Fit(bounds, deaths, exposure, standard).Grouped(bounds);
    }
}
