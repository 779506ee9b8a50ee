namespace LifeTableApi.Domain.Tables;

internal static class ZeroDeaths
{
    private const double HalfADeath = 0.5;

    /// <summary>Where nobody died, half a death is taken, so that the rate has a logarithm.</summary>
    public static double RaisedToHalf(double deaths) => deaths > 0 ? deaths : HalfADeath;
}
